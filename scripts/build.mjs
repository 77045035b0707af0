// Bundles src/ into dist/, which runs with no node_modules.
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { licencesOf } from "./licences.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
fs.rmSync("dist/chunks", { recursive: true, force: true });

const { metafile } = await build({
  entryPoints: ["src/cli.ts", "src/action.ts", "src/index.ts"],
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  assetNames: "chunks/[name]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  metafile: true,
  legalComments: "none",
  preserveSymlinks: true,
  loader: { ".wasm": "file" },
  // jsonc-parser's `main` is a UMD file whose requires a bundler cannot follow.
  mainFields: ["module", "main"],
  // CommonJS dependencies require Node's own modules. The alias avoids a clash with those that import this name too.
  banner: {
    js: 'import { createRequire as createBundleRequire } from "node:module";\nconst require = createBundleRequire(import.meta.url);',
  },
});

fs.writeFileSync("dist/licenses.txt", licencesOf(Object.keys(metafile.inputs)));
fs.chmodSync("dist/cli.js", 0o755);
