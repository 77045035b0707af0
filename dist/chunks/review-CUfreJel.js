import { n as reviewMarkdown, t as failureMarkdown } from "./review-pqmaRTe5.js";

export { reviewMarkdown };