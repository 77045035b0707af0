import { n as planCommand, r as requirePullCheckedOut, t as checkCommand } from "./review-wZpXIWzk.js";

export { checkCommand, planCommand };