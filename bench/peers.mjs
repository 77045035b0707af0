import path from "node:path";
import { debianPackage, goProgram, installed, pythonPackage, runTool } from "../__tests__/support/tools.js";

const INSTALLERS = {
  "ajv-cli": () => npmProgram("ajv", "ajv-cli@5.0.0"),
  v8r: () => npmProgram("v8r", "v8r@5.1.0"),
  "check-jsonschema": () => path.join(pythonPackage("check-jsonschema==0.40.0"), "check-jsonschema"),
  dvc: () => path.join(pythonPackage("dvc==3.67.1"), "dvc"),
  promtool: () => process.env.PROMTOOL_BIN ?? path.join(debianPackage("prometheus").PATH.split(":")[0], "promtool"),
  dyff: () => goProgram("dyff", "github.com/homeport/dyff/cmd/dyff@v1.12.0"),
};

const programs = new Map();

/** The peer's command, or undefined when it cannot be installed. */
export function peer(name, cwd, args, prints) {
  if (!programs.has(name)) programs.set(name, install(name));
  return programs.get(name) && { argv: [programs.get(name), ...args], cwd, prints };
}

function install(name) {
  try {
    return INSTALLERS[name]();
  } catch (error) {
    console.error(`${name} is skipped, as it could not be installed: ${error.message.trim().split("\n").at(-1)}`);
    return undefined;
  }
}

function npmProgram(name, specifier) {
  const folder = installed(`npm-${specifier}`, (into) =>
    runTool("npm", ["install", "--prefix", into, "--ignore-scripts", specifier]),
  );
  return path.join(folder, "node_modules/.bin", name);
}
