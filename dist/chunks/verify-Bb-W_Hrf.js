import { t as verifier } from "./verify-CU6wWabw.js";

export { verifier };