import { n as tell, t as callerOf } from "./caller-DdaxPRr_.js";

export { callerOf, tell };