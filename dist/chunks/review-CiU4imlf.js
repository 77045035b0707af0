import { n as reviewMarkdown, t as failureMarkdown } from "./review-CdvYh6uc.js";

export { reviewMarkdown };