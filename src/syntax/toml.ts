import { type AST, ParseError, parseTOML } from "toml-eslint-parser";
import { LimitExceeded } from "./limits.ts";
import { type ListNode, listNode, type MapNode, type Node, scalar } from "./node.ts";
import type { TreeBuilder } from "./tree-builder.ts";

export function parseToml(builder: TreeBuilder): Node[] {
  const { log } = builder;
  const { text } = log.source;
  const bareReturn = text.search(/\r(?!\n)/);
  if (bareReturn >= 0) {
    log.error(
      "syntax/invalid",
      bareReturn,
      "TOML allows no line that ends in CR alone. Save the file with LF or CRLF.",
    );
    return [];
  }
  let program: AST.TOMLProgram;
  try {
    program = parseTOML(text, { tomlVersion: "1.1" });
  } catch (error) {
    // The library passes a string's characters as the arguments of one call.
    if (error instanceof RangeError) {
      throw new LimitExceeded("limit/size", "A TOML string has over 100,000 characters. Split it.");
    }
    if (!(error instanceof ParseError)) throw error;
    if (error.message.includes("multiple times")) {
      log.error("syntax/duplicate-key", error.index, "This key or table is already defined above. Keep one.");
    } else log.error("syntax/invalid", error.index, `${error.message.replace(/\.$/, "")}.`);
    return [];
  }
  const root = table(0);
  for (const item of program.body[0].body) {
    if (item.type === "TOMLKeyValue") assign(builder, root, item, 0);
    else {
      const section = openSection(builder, root, item);
      for (const pair of item.body) assign(builder, section, pair, item.resolvedKey.length);
    }
  }
  return [root];
}

type Key = AST.TOMLBare | AST.TOMLQuoted;

function table(at: number): MapNode {
  return { type: "map", entries: new Map(), at };
}

function nameOf(key: Key): string {
  return key.type === "TOMLBare" ? key.name : key.value;
}

/** Follows dotted keys, making tables on the way. An array of tables stands for its latest one. */
function descend(builder: TreeBuilder, from: MapNode, keys: readonly Key[]): MapNode {
  let current = from;
  for (const [depth, key] of keys.entries()) {
    const [at] = key.range;
    const next = current.entries.get(nameOf(key)) ?? { ...table(at), keyAt: at };
    builder.count(0, depth, at);
    current.entries.set(nameOf(key), next);
    current = (next.type === "list" ? next.items.at(-1) : next) as MapNode;
  }
  return current;
}

function openSection(builder: TreeBuilder, root: MapNode, header: AST.TOMLTable): MapNode {
  const { keys } = header.key;
  builder.count(1, header.resolvedKey.length, header.range[0]);
  if (header.kind === "standard") return descend(builder, root, keys);
  const last = keys.at(-1) as Key;
  const [at] = last.range;
  const { entries } = descend(builder, root, keys.slice(0, -1));
  const list = (entries.get(nameOf(last)) ?? { ...listNode([]), at, keyAt: at }) as ListNode;
  const section = table(at);
  list.items.push(section);
  entries.set(nameOf(last), list);
  return section;
}

function assign(builder: TreeBuilder, into: MapNode, { key: { keys }, value }: AST.TOMLKeyValue, depth: number): void {
  const last = keys.at(-1) as Key;
  const node = convert(builder, value, depth + keys.length);
  node.keyAt = last.range[0];
  descend(builder, into, keys.slice(0, -1)).entries.set(nameOf(last), node);
}

function convert(builder: TreeBuilder, node: AST.TOMLContentNode, depth: number): Node {
  const [at] = node.range;
  builder.count(1, depth, at);
  if (node.type === "TOMLArray")
    return { ...listNode(node.elements.map((item) => convert(builder, item, depth + 1))), at };
  if (node.type === "TOMLInlineTable") {
    const inline = table(at);
    for (const pair of node.body) assign(builder, inline, pair, depth);
    return inline;
  }
  if (node.kind === "string") {
    // Line ends inside a string are the editor's or git's choice, not the author's.
    const savedWithCrlf = node.multiline && builder.log.source.text.slice(...node.range).includes("\r");
    return scalar(savedWithCrlf ? node.value.replaceAll("\r\n", "\n") : node.value, at);
  }
  if (node.kind === "boolean") return scalar(node.value, at);
  if (node.kind === "integer" || node.kind === "float") {
    return { type: node.kind, value: node.value, text: node.number, at };
  }
  return { ...scalar(node.datetime, at), tag: "datetime" };
}
