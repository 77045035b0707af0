import { n as reviewMarkdown, t as failureMarkdown } from "./review-D93YfWbX.js";

export { reviewMarkdown };