import { n as Store, r as errorIn, t as Server } from "./server-BmX5y2iO.js";

export { Server };