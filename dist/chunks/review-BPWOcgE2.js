import { n as reviewMarkdown, t as failureMarkdown } from "./review-BN2JwObx.js";

export { reviewMarkdown };