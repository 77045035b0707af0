// Bundles src/ into dist/, which runs with no node_modules.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "rolldown";
import { licencesOf } from "./licences.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
fs.rmSync("dist/chunks", { recursive: true, force: true });

/** Importing a `.wasm` file copies it beside the chunks, and gives its path from there. */
const wasmFiles = {
  name: "wasm-files",
  load(id) {
    if (!id.endsWith(".wasm")) return undefined;
    const name = path.basename(id);
    this.emitFile({ type: "asset", fileName: `chunks/${name}`, source: fs.readFileSync(id) });
    return `export default "./${name}";`;
  },
};

/** One chunk of these files of src/, and of what they import that no earlier chunk has. */
function chunk(name, files) {
  const paths = new Set(files.map((file) => path.resolve(`src/${file}.ts`)));
  return { name, test: (id) => paths.has(path.resolve(id)) };
}

// Each chunk costs a trip through Node's loader, so what nearly every command needs is two: what it takes to start git,
// and what can load while git works. `check` stays out of a plan's.
const COMMON_CHUNKS = [
  chunk("start", ["config/workspace", "report/json", "report/text/style", "util/version"]),
  chunk("core", ["commands/plan", "systems/generic/index", "report/review"]),
  chunk("check", ["cli/handlers/check"]),
];

const { output } = await build({
  input: ["src/cli.ts", "src/action.ts", "src/post.ts", "src/index.ts"],
  platform: "node",
  transform: { target: "node20" },
  // jsonc-parser's `main` is a UMD file whose requires a bundler cannot follow.
  resolve: { mainFields: ["module", "main"], symlinks: false },
  plugins: [wasmFiles],
  // tree-sitter's loader has an `eval` for a sort of module that pipegate never gives it, and the table of systems
  // imports the generic one lazily like the others.
  checks: { eval: false, pluginTimings: false, ineffectiveDynamicImport: false },
  preserveEntrySignatures: "allow-extension",
  output: {
    dir: "dist",
    chunkFileNames: "chunks/[name]-[hash].js",
    comments: false,
    minify: false,
    codeSplitting: { groups: COMMON_CHUNKS },
  },
});

fs.writeFileSync("dist/licenses.txt", licencesOf(output.flatMap((chunk) => chunk.moduleIds ?? [])));
fs.chmodSync("dist/cli.js", 0o755);
