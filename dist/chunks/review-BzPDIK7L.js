import { n as reviewMarkdown, t as failureMarkdown } from "./review-BWB49WkU.js";

export { reviewMarkdown };