import { n as planCommand, r as requirePullCheckedOut, t as checkCommand } from "./review-BB8OJ7Ub.js";

export { checkCommand, planCommand };