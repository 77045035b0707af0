import { t as graph } from "./graph-DJHXXp9K.js";

export { graph };