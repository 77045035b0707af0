import { t as kind } from "./core-DfQdprqR.js";

export { kind };