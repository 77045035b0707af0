// What a platform's file system cannot do, for `test.skipIf`.
export const NO_LINKS = process.platform === "win32";
export const NO_ODD_NAMES = process.platform === "win32";
export const NO_RAW_NAMES = process.platform !== "linux";
export const NO_SHELL = process.platform === "win32";
