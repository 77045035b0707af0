// A `params.py`. DVC does not run it either: it takes the literals that the module, its classes and their `__init__`
// assign, and skips everything else.
import type { Decoded } from "../../../syntax/decode.ts";
import { findingAt } from "../../../syntax/finding.ts";
import { LimitExceeded, MOST_DEPTH, tooDeep } from "../../../syntax/limits.ts";
import { isScalar, listNode, mapNode, type Node, scalar } from "../../../syntax/node.ts";
import type { Parsed } from "../../../syntax/parse.ts";
import { isString, numberOf, piecesOf, prefixOf } from "../../../syntax/python/literals.ts";
import { loadParser } from "../../../syntax/python/parser.ts";
import { pythonText } from "../../../syntax/python/text.ts";
import { first, optional, part, parts, type Syntax } from "../../../syntax/python/tree.ts";

type Entry = readonly [name: string, value: Node | undefined];

const CONSTANTS: Readonly<Record<string, boolean | null>> = { true: true, false: false, none: null };

export async function parsePython({ source, problem }: Decoded): Promise<Parsed> {
  if (problem) return { source, roots: [], findings: [problem], readable: false };
  const { root, fault } = (await loadParser())(source.text);
  const refuse = (rule: string, { at, message }: { at?: number; message: string }): Parsed => ({
    source,
    roots: [],
    findings: [findingAt({ source, at }, "error", rule, message)],
    readable: false,
  });
  if (!root) return refuse(fault.rule ?? "syntax/invalid", fault);
  try {
    return { source, roots: [mapNode(assignedIn(root, "", 0))], findings: [], readable: true };
  } catch (error) {
    if (error instanceof LimitExceeded) return refuse(error.rule, error);
    throw error;
  }
}

/** `owner` is what an assignment's target must start with: `self.` in an `__init__`. */
function assignedIn(block: Syntax, owner: string, depth: number): Entry[] {
  if (depth > MOST_DEPTH) throw tooDeep(block.at);
  return parts(block).flatMap((written): Entry[] => {
    const statement = optional(written, "definition") ?? written;
    const [name, body] = [part(statement, "name").text, part(statement, "body")];
    if (statement.type === "class_definition") return [[name, mapNode(assignedIn(body, "", depth + 1))]];
    if (statement.type === "function_definition" && name === "__init__") return assignedIn(body, "self.", depth + 1);
    const assignment = first(statement);
    const target = part(assignment, "left").text;
    const key = target.slice(owner.length);
    if (assignment.type !== "assignment" || !target.startsWith(owner) || !/^\p{ID_Continue}+$/u.test(key)) return [];
    return [[key, literalOf(part(assignment, "right"), depth)]];
  });
}

/** Undefined for whatever `ast.literal_eval` refuses. */
function literalOf(node: Syntax, depth: number): Node | undefined {
  if (depth > MOST_DEPTH) throw tooDeep(node.at);
  const inner = (item: Syntax): Node | undefined => literalOf(item, depth + 1);
  switch (node.type) {
    case "parenthesized_expression":
      return inner(first(node));
    case "unary_operator":
      return numberNode(part(node, "argument"), part(node, "operator").text);
    case "dictionary": {
      const entries = parts(node).map((pair) => entryOf(inner(part(pair, "key")), inner(part(pair, "value"))));
      return entries.every((entry) => entry !== undefined) ? mapNode(entries) : undefined;
    }
    case "list":
    case "set":
    case "tuple":
    case "expression_list": {
      const items = parts(node).map(inner);
      if (!items.every((item) => item !== undefined)) return undefined;
      if (node.type === "list") return listNode(items);
      return { ...listNode(items, { unordered: node.type === "set" }), tag: node.type === "set" ? "set" : "tuple" };
    }
    default:
      if (Object.hasOwn(CONSTANTS, node.type)) return scalar(CONSTANTS[node.type] ?? null);
      if (isString(node)) return prefixOf(node).includes("f") ? undefined : scalar(piecesOf(node).join(""));
      return numberNode(node, "+");
  }
}

function entryOf(key: Node | undefined, value: Node | undefined): Entry | undefined {
  if (!isScalar(key) || !value) return undefined;
  return [pythonText(key), key.type === "string" ? value : { ...value, keyType: key.type }];
}

function numberNode(node: Syntax, sign: string): Node | undefined {
  if (sign === "~" || (node.type !== "integer" && node.type !== "float")) return undefined;
  const size = numberOf(node);
  const value = size !== undefined && sign === "-" ? -size : size;
  return value === undefined ? undefined : { type: node.type, value: Number(value), text: String(value) };
}
