import { n as tell, t as callerOf } from "./caller-VQQKVDqA.js";

export { callerOf, tell };