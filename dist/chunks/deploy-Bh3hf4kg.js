import { n as rolloutMarkdown, r as statusMarkdown, t as historyMarkdown } from "./deploy-JoPtomS9.js";

export { historyMarkdown, rolloutMarkdown, statusMarkdown };