import { n as tell, t as callerOf } from "./caller-CTDiDRIl.js";

export { callerOf, tell };