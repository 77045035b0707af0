import { t as handle } from "./check-DlFSj8jx.js";

export { handle };