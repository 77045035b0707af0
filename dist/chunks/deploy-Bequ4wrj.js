import { n as rolloutMarkdown, r as statusMarkdown, t as historyMarkdown } from "./deploy-B22A9kEH.js";

export { historyMarkdown, rolloutMarkdown, statusMarkdown };