import { t as verifier } from "./verify-c3Wz7MXo.js";

export { verifier };