import { n as reviewMarkdown, t as failureMarkdown } from "./review-s2v-M00Q.js";

export { reviewMarkdown };