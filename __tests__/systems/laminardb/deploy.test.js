import { scenarios } from "./scenarios.js";
import { standIn } from "./stand-in.js";

scenarios(standIn, false);
