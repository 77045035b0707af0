import { i as statusMarkdown, n as historyMarkdown, r as rolloutMarkdown, t as freezingMarkdown } from "./deploy-D8hKw5C_.js";

export { freezingMarkdown, historyMarkdown, rolloutMarkdown, statusMarkdown };