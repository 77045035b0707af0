// Which names a piece of code defines and which it uses, from its syntax alone.

import { descendants, first, optional, part, parts, type Syntax } from "../../../../syntax/python/tree.ts";
import { append, unique } from "../../../../util/collections.ts";
import { type Import, importsOf } from "./imports.ts";

const IMPORT = /^import(_from)?_statement$/;
const OWN_SCOPE = /^(function_definition|class_definition|lambda)$|_comprehension$|^generator_expression$/;
const CHANGES_RECEIVER = /^(append|extend|insert|update|setdefault|add|pop|remove|discard|clear|sort|reverse)$/;

/** What gives a module's names their values. */
export interface Definitions {
  /** The top-level statements that assign or change each name. */
  statements: Map<string, Syntax[]>;
  imports: Map<string, Import[]>;
}

export interface Uses {
  /** Each name that comes from outside the code, with the attributes that follow it. */
  chains: string[][];
  /** The imports inside it. */
  imports: Import[];
}

export function definitionsIn(module: readonly Syntax[]): Definitions {
  const definitions: Definitions = { statements: new Map(), imports: new Map() };
  // Calling one of the module's functions, or decorating with it, changes whatever the function does.
  const changes = new Map<string, string[]>();
  for (const statement of module) {
    const names = new Set<string>();
    if (statement.type === "function_definition") {
      const changed = unique([...descendants(statement)].flatMap(changedBy));
      const locals = localsOf(statement, undefined);
      changes.set(
        part(statement, "name").text,
        changed.filter((name) => !isLocal(name, locals)),
      );
    }
    for (const node of descendants(statement, ({ type }) => !OWN_SCOPE.test(type))) {
      if (IMPORT.test(node.type)) for (const entry of importsOf(node)) append(definitions.imports, entry.as, entry);
      const called = node.type === "call" || node.type === "decorator" ? changes.get(first(node).text) : undefined;
      for (const name of [...boundBy(node), ...changedBy(node), ...(called ?? [])]) names.add(name);
    }
    for (const name of names) append(definitions.statements, name, statement);
  }
  return definitions;
}

export function usesIn(code: Syntax): Uses {
  const uses: Uses = { chains: [], imports: [] };
  const pending: [Syntax, Locals | undefined][] = [[code, undefined]];
  for (const [node, locals] of pending) {
    const chain = chainOf(node);
    if (IMPORT.test(node.type)) for (const entry of importsOf(node)) uses.imports.push(entry);
    else if (!chain) {
      const inner = localsOf(node, locals);
      // A function's defaults and annotations are evaluated outside it.
      for (const child of readParts(node)) pending.push([child, child.field === "parameters" ? locals : inner]);
    } else if (!isLocal(chain[0] as string, locals)) uses.chains.push(chain);
  }
  return uses;
}

interface Locals {
  names: ReadonlySet<string>;
  outer: Locals | undefined;
}

function isLocal(name: string, innermost: Locals | undefined): boolean {
  for (let locals = innermost; locals; locals = locals.outer) if (locals.names.has(name)) return true;
  return false;
}

function localsOf(node: Syntax, outer: Locals | undefined): Locals | undefined {
  if (!OWN_SCOPE.test(node.type) || node.type === "class_definition") return outer;
  const inside = [...descendants(node, (inner) => inner === node || !OWN_SCOPE.test(inner.type))].slice(1);
  const parameters = parts(optional(node, "parameters")).map(({ text }) => /[^\s*:=]+/.exec(text)?.[0] ?? "");
  const names = new Set([...parameters, ...inside.flatMap(boundBy)]);
  for (const { text } of inside.filter(({ type }) => type === "global_statement").flatMap(parts)) names.delete(text);
  return { names, outer };
}

/** The children that are read, as opposed to those that only name something. */
function readParts(node: Syntax): Syntax[] {
  return parts(node).filter((child, index) => {
    if (child.type !== "identifier") return true;
    if (node.type.endsWith("parameters") || (node.type === "typed_parameter" && index === 0)) return false;
    return child.field !== "name" && child.field !== "attribute" && !(node.type === "assignment" && index === 0);
  });
}

/** `a.b.c` as its names. */
function chainOf(node: Syntax): string[] | undefined {
  const names: string[] = [];
  let current = node;
  for (; current.type === "attribute"; current = first(current)) names.push(part(current, "attribute").text);
  return current.type === "identifier" ? [current.text, ...names.reverse()] : undefined;
}

function boundBy(node: Syntax): string[] {
  if (/^(function|class)_definition$|^named_expression$/.test(node.type)) return [part(node, "name").text];
  if (node.type === "type_alias_statement") return [rootOf(first(part(node, "left")))];
  const target = node.type === "as_pattern_target" ? node : targetOf(node);
  const inside = target ? [...descendants(target, ({ type }) => type !== "attribute" && type !== "subscript")] : [];
  return inside.filter(({ type }) => type === "identifier").map(({ text }) => text);
}

/** `name[key] = …`, `name.field = …` and `name.append(…)`. */
function changedBy(node: Syntax): string[] {
  const callee = node.type === "call" ? part(node, "function") : undefined;
  const changed = callee && CHANGES_RECEIVER.test(part(callee, "attribute").text) ? callee : targetOf(node);
  return changed?.type === "attribute" || changed?.type === "subscript" ? [rootOf(changed)] : [];
}

function targetOf(node: Syntax): Syntax | undefined {
  return /assignment$|^for_/.test(node.type) ? optional(node, "left") : undefined;
}

function rootOf(node: Syntax): string {
  let current = node;
  while (/^(attribute|subscript|generic_type)$/.test(current.type)) current = first(current);
  return current.text;
}
