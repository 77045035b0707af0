// The code that a function depends on: its own, and every definition in the repository that it reaches by name.

import { optional, part, type Syntax } from "../../../../syntax/python/tree.ts";
import { append, unique } from "../../../../util/collections.ts";
import { type ImportPath, importOf, startOf } from "./imports.ts";
import { type Definitions, definitionsIn, type Uses, usesIn } from "./names.ts";
import { print } from "./print.ts";
import type { Run } from "./run.ts";
import type { Code, Module } from "./scope.ts";

export interface Reach {
  /** Each definition's code in one layout, by the name that it defines. */
  definitions: Map<string, string>;
  /** The dotted names of what it takes from outside the repository. */
  imports: string[];
}

const LONGEST_CHAIN = 12;

const indexes = new WeakMap<readonly Syntax[], Definitions>();
const analyses = new WeakMap<Syntax, Uses & { text: string }>();

/** A top-level statement, or a dotted name to import. */
export type Root = Code | string;

export function reachOf(roots: readonly Root[], run: Run): Reach {
  return new Search(run).from(roots);
}

class Search {
  readonly #found = new Map<Syntax, { name: string; module: Module }>();
  readonly #imports = new Set<string>();
  readonly #sought = new Map<string, { module: Module; chain: readonly string[] }>();

  constructor(private readonly run: Run) {}

  from(roots: readonly Root[]): Reach {
    for (const root of roots) {
      if (typeof root === "string") this.#follow(importOf(root), "", []);
      else this.#add(root.node, root.module, titleOf(root.node));
    }
    for (const { module, chain } of this.#sought.values()) this.#find(module, chain);
    const texts = new Map<string, string[]>();
    for (const [node, { name }] of this.#found) append(texts, name, analysisOf(node).text);
    return {
      definitions: new Map(Array.from(texts, ([name, all]) => [name, unique(all).join("\n")])),
      imports: [...this.#imports].sort(),
    };
  }

  #add(node: Syntax, module: Module, name: string): void {
    if (this.#found.has(node)) return;
    this.#found.set(node, { name, module });
    const { chains, imports } = analysisOf(node);
    const local = new Map(imports.map((entry) => [entry.as, entry]));
    for (const chain of chains) {
      const entry = local.get(chain[0] as string);
      if (entry) this.#follow(entry, module.source.file, chain.slice(1));
      else this.#seek(module, chain);
    }
  }

  #seek(module: Module, chain: readonly string[]): void {
    // Imports that go round in a circle would make the chain longer for ever.
    const short = chain.slice(0, LONGEST_CHAIN);
    const key = `${module.source.file}:${short.join(".")}`;
    if (!this.#sought.has(key)) this.#sought.set(key, { module, chain: short });
  }

  #find(module: Module, [name, ...rest]: readonly string[]): void {
    const { statements, imports } = definitionsOf(module);
    if (name === undefined) {
      // The module itself is handed on, so any of its names may be used.
      for (const known of [...statements.keys(), ...imports.keys()]) this.#seek(module, [known]);
      return;
    }
    for (const statement of statements.get(name) ?? []) this.#add(statement, module, name);
    for (const entry of imports.get(name) ?? []) this.#follow(entry, module.source.file, rest);
    const submodule = module.folder === undefined ? undefined : this.run.importer.within(module.folder, name);
    if (submodule !== undefined) this.#seek(this.run.importer.open(submodule), rest);
    if (statements.has(name) || imports.has(name)) return;
    for (const entry of imports.get("*") ?? []) this.#follow(entry, module.source.file, [name, ...rest]);
  }

  #follow(entry: ImportPath, importer: string, rest: readonly string[]): void {
    const bound = entry.dotted.slice(0, entry.bound);
    const start = startOf(entry, importer, this.run);
    if (start) this.#seek(this.run.importer.open(start[0]), [...bound, ...rest].slice(start[1]));
    else this.#imports.add(bound.join("."));
  }
}

function titleOf(statement: Syntax): string {
  const definition = optional(statement, "definition") ?? statement;
  return definition.type.endsWith("_definition") ? part(definition, "name").text : "<module>";
}

function definitionsOf({ statements }: Module): Definitions {
  const definitions = indexes.get(statements) ?? definitionsIn(statements);
  indexes.set(statements, definitions);
  return definitions;
}

function analysisOf(node: Syntax): Uses & { text: string } {
  const analysis = analyses.get(node) ?? { ...usesIn(node), text: print(node) };
  analyses.set(node, analysis);
  return analysis;
}
