import { t as verifier } from "./verify-3JL5BdzC.js";

export { verifier };