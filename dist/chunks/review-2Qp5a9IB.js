import { n as planCommand, r as requirePullCheckedOut, t as checkCommand } from "./review-Dch8sEta.js";

export { checkCommand, planCommand };