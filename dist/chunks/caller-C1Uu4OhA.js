import { n as tell, t as callerOf } from "./caller-Bat84-SK.js";

export { callerOf, tell };