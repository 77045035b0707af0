import { n as tell, t as callerOf } from "./caller-C7u2PktC.js";

export { callerOf, tell };