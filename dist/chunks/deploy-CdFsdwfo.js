import { n as rolloutMarkdown, r as statusMarkdown, t as historyMarkdown } from "./deploy-Cwwt8JDQ.js";

export { historyMarkdown, rolloutMarkdown, statusMarkdown };