import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "rolldown";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** The exports of some files of src/, in one object. Node 20 cannot import TypeScript itself. */
export async function importSource(name, modules) {
  const dir = `${ROOT}node_modules/.cache/pipegate-${name}`;
  await build({
    input: Object.fromEntries(modules.map((module, index) => [index, `${ROOT}src/${module}`])),
    platform: "node",
    external: (id) => /^[@a-z][^:]*$/.test(id),
    output: { dir, cleanDir: true, entryFileNames: "[name].mjs", chunkFileNames: "[name]-[hash].mjs" },
  });
  const exported = await Promise.all(modules.map((_, index) => import(pathToFileURL(`${dir}/${index}.mjs`))));
  return Object.assign({}, ...exported);
}
