import { t as installedFrom } from "./installation-C7jaXJ4P.js";

export { installedFrom };