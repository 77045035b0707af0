import { n as withoutPlaceholders, t as FILLED_IN_LATER } from "./placeholders-CC1ni7I8.js";

export { withoutPlaceholders };