import { t as verifier } from "./verify-COoi7WOC.js";

export { verifier };