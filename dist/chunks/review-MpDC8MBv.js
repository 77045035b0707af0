import { n as planCommand, r as requirePullCheckedOut, t as checkCommand } from "./review-Dgb4DZ2r.js";

export { checkCommand, planCommand };