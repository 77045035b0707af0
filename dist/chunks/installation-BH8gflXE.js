import { t as installedFrom } from "./installation-BvFMEGP8.js";

export { installedFrom };