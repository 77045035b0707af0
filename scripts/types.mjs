// Writes the declarations of src/index.ts, and of what they import, to dist/types/.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
fs.rmSync("dist/types", { recursive: true, force: true });

const all = fs.mkdtempSync(path.join(os.tmpdir(), "pipegate-types-"));
const flags = ["--noEmit", "false", "--noCheck", "--declaration", "--emitDeclarationOnly", "--rootDir", "src"];
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...flags, "--outDir", all], { stdio: "inherit" });

const wanted = new Set(["index.d.ts"]);
for (const file of wanted) {
  const text = fs.readFileSync(path.join(all, file), "utf8").replaceAll("\r\n", "\n");
  for (const [, module] of text.matchAll(/from "(\..*)\.ts"/g)) wanted.add(path.join(file, "..", `${module}.d.ts`));
  const copy = path.join("dist/types", file);
  fs.mkdirSync(path.dirname(copy), { recursive: true });
  fs.writeFileSync(copy, text.replace(/(from "\..*)\.ts"/g, '$1.js"'));
}
fs.rmSync(all, { recursive: true });
