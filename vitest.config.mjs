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

const globalSetup = "__tests__/support/scratch.js";

// Time limits only catch hangs: many tests start processes, and a busy machine must not fail them.
export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: [
      {
        plugins: [wasmPaths],
        test: {
          name: "unit",
          globalSetup,
          // Loading the source anew for each file would take longer than most files' tests.
          isolate: false,
          // The Actions toolkit picks its proxy once, when it is loaded.
          env: { no_proxy: "*" },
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
          globalSetup,
          provide: { asProcess: true },
          include: ["__tests__/**/live/**/*.test.js"],
          testTimeout: 600_000,
          hookTimeout: 1_800_000,
        },
      },
    ],
  },
});
