import { n as reviewMarkdown, t as failureMarkdown } from "./review-7D4de19b.js";

export { reviewMarkdown };