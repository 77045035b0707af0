import { n as planCommand, r as requirePullCheckedOut, t as checkCommand } from "./review-BGL-5Ipb.js";

export { checkCommand, planCommand };