import { i as statusMarkdown, n as historyMarkdown, r as rolloutMarkdown, t as freezingMarkdown } from "./deploy-QZgT454y.js";

export { freezingMarkdown, historyMarkdown, rolloutMarkdown, statusMarkdown };