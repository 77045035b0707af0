export { readManifest } from "./manifest.ts";
export { readPointer } from "./pointer.ts";
export { readScript } from "./script.ts";
