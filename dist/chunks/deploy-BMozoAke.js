import { i as statusMarkdown, n as historyMarkdown, r as rolloutMarkdown, t as freezingMarkdown } from "./deploy-CzFceG87.js";

export { freezingMarkdown, historyMarkdown, rolloutMarkdown, statusMarkdown };