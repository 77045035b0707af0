import { i as statusMarkdown, n as historyMarkdown, r as rolloutMarkdown, t as freezingMarkdown } from "./deploy-Cs1DxSDh.js";

export { freezingMarkdown, historyMarkdown, rolloutMarkdown, statusMarkdown };