import { t as installedFrom } from "./installation-B8HrcYi2.js";

export { installedFrom };