import { n as Store, r as errorIn, t as Server } from "./server-3FmyHsny.js";

export { Server };