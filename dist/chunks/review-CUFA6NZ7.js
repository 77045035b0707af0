import { n as planCommand, r as requirePullCheckedOut, t as checkCommand } from "./review-Cn8Yyvri.js";

export { checkCommand, planCommand };