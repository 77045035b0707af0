import { n as planCommand, r as requirePullCheckedOut, t as checkCommand } from "./review-CqlRgVb8.js";

export { checkCommand, planCommand };