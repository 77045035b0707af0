import { n as planCommand, r as requirePullCheckedOut, t as checkCommand } from "./review-DdNOv4B5.js";

export { checkCommand, planCommand };