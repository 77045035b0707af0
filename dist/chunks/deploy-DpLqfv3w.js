import { i as statusMarkdown, n as historyMarkdown, r as rolloutMarkdown, t as freezingMarkdown } from "./deploy-DXrD1Tcv.js";

export { freezingMarkdown, historyMarkdown, rolloutMarkdown, statusMarkdown };