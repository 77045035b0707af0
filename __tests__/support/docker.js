import fs from "node:fs";
import path from "node:path";
import { Project } from "./project.js";

/** A `PATH` on which `docker` is a Node script with this body, in which `fs` and `args` are defined. */
export function pathWithDocker(body, rest = process.env.PATH) {
  const script = `#!${process.execPath}\nconst fs = require("node:fs");\nconst args = process.argv.slice(2);\n${body}\n`;
  const folder = new Project({ docker: script });
  fs.chmodSync(folder.path("docker"), 0o755);
  return folder.root + path.delimiter + rest;
}
