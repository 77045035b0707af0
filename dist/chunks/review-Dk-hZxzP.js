import { n as planCommand, r as requirePullCheckedOut, t as checkCommand } from "./review-DOSfU9Rn.js";

export { checkCommand, planCommand };