import { n as reviewMarkdown, t as failureMarkdown } from "./review-qTRuMy8n.js";

export { reviewMarkdown };