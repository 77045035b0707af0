import { hasChild, optional, part, type Syntax } from "../../../../syntax/python/tree.ts";
import { folderOf, resolveInside } from "../../../../util/paths.ts";
import { attributeOf, external } from "./attributes.ts";
import { absolute } from "./paths.ts";
import { type Run, unknownAt } from "./run.ts";
import type { Module, Scope } from "./scope.ts";
import { execute } from "./statements.ts";
import { is, itemsIn, type Unknown, type Value } from "./values.ts";

export interface ImportPath {
  /** How many dots a relative import starts with. */
  level: number;
  dotted: string[];
  /** How many parts of `dotted` lead to what is bound: `import a.b` binds `a`. */
  bound: number;
}

/** One name of an import statement. */
export interface Import extends ImportPath {
  /** The name that it binds, or `*`. */
  as: string;
  node: Syntax;
}

/** The import of `module.function`. */
export function importOf(name: string): ImportPath {
  const dotted = name.split(".");
  return { level: 0, dotted, bound: dotted.length };
}

export function importsOf(statement: Syntax): Import[] {
  const from = optional(statement, "module_name");
  const [, dots = "", path = ""] = /^(\.*)(.*)$/s.exec(from?.text.replace(/\s/g, "") ?? "") ?? [];
  const [level, start] = [dots.length, path.split(".").filter(Boolean)];
  if (hasChild(statement, "wildcard_import")) {
    return [{ as: "*", level, dotted: start, bound: start.length, node: statement }];
  }
  return statement.children
    .filter(({ field }) => field === "name")
    .map((node) => {
      const alias = optional(node, "alias")?.text;
      const dotted = [...start, ...(alias ? part(node, "name") : node).text.split(/\s*\.\s*/)];
      const bound = alias || from ? dotted.length : 1;
      return { as: alias ?? (dotted[bound - 1] as string), level, dotted, bound, node };
    });
}

export function executeImport(statement: Syntax, scope: Scope, run: Run): void {
  if (statement.type === "future_import_statement") {
    scope.module.defersHints ||= statement.text.includes("annotations");
    return;
  }
  for (const entry of importsOf(statement)) {
    const value = importDotted(entry, scope.module.source.file, unknownAt(entry.node, scope), run);
    if (entry.as === "*") importAll(value, scope, run);
    else run.bind(scope, entry.as, value);
  }
}

/** Where an import starts, and how many parts of its name that takes. Undefined outside the repository. */
export function startOf({ level, dotted }: ImportPath, importer: string, run: Run): [string, number] | undefined {
  const folder = level > 0 ? resolveInside(folderOf(importer), "../".repeat(level - 1) || ".") : undefined;
  const path = level > 0 ? folder && run.importer.packageAt(folder) : run.importer.locate(dotted);
  return path === undefined ? undefined : [path, level > 0 ? 0 : 1];
}

export function importDotted(entry: ImportPath, importer: string, unknown: Unknown, run: Run): Value {
  const { dotted, bound, level } = entry;
  const start = startOf(entry, importer, run);
  if (!start) return level > 0 ? unknown : external(dotted.slice(0, bound).join("."));
  let value: Value = { is: "module", module: load(start[0], run) };
  let result: Value = value;
  for (let index = start[1]; index < dotted.length; index++) {
    const name = dotted[index] as string;
    // A package may export a function under the name of the module that defines it.
    const submodule: Module | undefined =
      is("module", value) && index < dotted.length - 1 ? submoduleOf(value.module, name, run) : undefined;
    value = submodule ? { is: "module", module: submodule } : attributeOf(value, name, unknown, run);
    if (index < bound) result = value;
  }
  return result;
}

export function submoduleOf({ folder }: Module, name: string, run: Run): Module | undefined {
  const path = folder === undefined ? undefined : run.importer.within(folder, name);
  return path === undefined ? undefined : load(path, run);
}

/** Evaluates a module the first time that it is imported. */
export function load(path: string, run: Run): Module {
  const module = run.importer.open(path);
  if (module.scope.names.has("__file__")) return module;
  module.scope.names.set("__file__", absolute(path)).set("__name__", path.replace(/\.py$/, "").replaceAll("/", "."));
  for (const node of module.statements) {
    run.trail.push({ node, module });
    execute(node, module.scope, run);
    run.trail.pop();
  }
  return module;
}

function importAll(from: Value, scope: Scope, run: Run): void {
  scope.module.isOpen ||= !is("module", from) || from.module.isOpen;
  if (!is("module", from)) return;
  const { names } = from.module.scope;
  const listed = names.has("__all__") ? itemsIn(names.get("__all__")) : undefined;
  const exported = listed && new Set(listed);
  run.spend(names.size);
  for (const [name, value] of [...names]) {
    if (exported ? exported.has(name) : !name.startsWith("_")) run.bind(scope, name, value);
  }
}
