import { n as planCommand, r as requirePullCheckedOut, t as checkCommand } from "./review-CdHgeBmW.js";

export { checkCommand, planCommand };