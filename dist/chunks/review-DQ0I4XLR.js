import { n as reviewMarkdown, t as failureMarkdown } from "./review-Jswbx0iR.js";

export { reviewMarkdown };