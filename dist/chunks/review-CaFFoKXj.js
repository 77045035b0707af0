import { n as reviewMarkdown, t as failureMarkdown } from "./review-B3Us6uqj.js";

export { reviewMarkdown };