import { n as rolloutMarkdown, r as statusMarkdown, t as historyMarkdown } from "./deploy-DoPloGhZ.js";

export { historyMarkdown, rolloutMarkdown, statusMarkdown };