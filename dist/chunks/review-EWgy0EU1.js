import { n as planCommand, r as requirePullCheckedOut, t as checkCommand } from "./review-zt2_NyXq.js";

export { checkCommand, planCommand };