import { n as planCommand, r as requirePullCheckedOut, t as checkCommand } from "./review-Br3GT108.js";

export { checkCommand, planCommand };