import { t as installedFrom } from "./installation-ChANI918.js";

export { installedFrom };