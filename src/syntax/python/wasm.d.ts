declare module "*.wasm" {
  /** Where the build put the file, relative to the module that imports it. */
  const path: string;
  export default path;
}
