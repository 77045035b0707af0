import { createRequire } from "node:module";
import { configDefaults, defineConfig } from "vitest/config";

/** As in the build, importing a `.wasm` file gives its path. */
const wasmPaths = {
  name: "wasm-paths",
  enforce: "pre",
  resolveId: (id) => (id.endsWith(".wasm") ? `\0${id}.js` : undefined),
  load: (id) =>
    id.endsWith(".wasm.js")
      ? `export default ${JSON.stringify(createRequire(import.meta.url).resolve(id.slice(1, -3)))};`
      : undefined,
};

// Time limits only catch hangs: most tests start processes, and a busy machine must not fail them.
export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: [
      {
        plugins: [wasmPaths],
        test: {
          name: "unit",
          include: ["__tests__/**/*.test.js"],
          exclude: [...configDefaults.exclude, "__tests__/**/live/**"],
          testTimeout: 180_000,
          hookTimeout: 180_000,
        },
      },
      {
        plugins: [wasmPaths],
        test: {
          name: "live",
          include: ["__tests__/**/live/**/*.test.js"],
          testTimeout: 600_000,
          hookTimeout: 1_800_000,
        },
      },
    ],
  },
});
