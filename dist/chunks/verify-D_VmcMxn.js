import { t as verifier } from "./verify-DKEKi84x.js";

export { verifier };