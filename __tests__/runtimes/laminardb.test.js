import { scenarios } from "./laminardb-scenarios.js";
import { standIn } from "./laminardb-stand-in.js";

scenarios(standIn, false);
