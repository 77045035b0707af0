/** A repeated `import()` goes through the module loader each time, which shows over a thousand files. */
export function once<Module>(load: () => Promise<Module>): () => Promise<Module> {
  let loading: Promise<Module> | undefined;
  return () => (loading ??= load());
}
