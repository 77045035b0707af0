import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** The exports of some files of src/, in one object. Node 20 cannot import TypeScript itself. */
export async function importSource(name, modules) {
  const outdir = `${ROOT}node_modules/.cache/pipegate-${name}`;
  const contents = modules.map((module) => `export * from "./src/${module}";`).join("\n");
  await build({
    stdin: { contents, resolveDir: ROOT },
    outdir,
    outExtension: { ".js": ".mjs" },
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    packages: "external",
  });
  return import(pathToFileURL(`${outdir}/stdin.mjs`));
}
