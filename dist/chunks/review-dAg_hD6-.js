import { n as reviewMarkdown, t as failureMarkdown } from "./review-C3gMVKXu.js";

export { reviewMarkdown };