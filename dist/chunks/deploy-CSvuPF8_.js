import { n as rolloutMarkdown, r as statusMarkdown, t as historyMarkdown } from "./deploy-ClFkx5aP.js";

export { historyMarkdown, rolloutMarkdown, statusMarkdown };