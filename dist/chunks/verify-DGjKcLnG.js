import { t as verifier } from "./verify-b7MurgcA.js";

export { verifier };