import { n as rolloutMarkdown, r as statusMarkdown, t as historyMarkdown } from "./deploy-C_w-IPv-.js";

export { historyMarkdown, rolloutMarkdown, statusMarkdown };