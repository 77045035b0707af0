import { isScalar, type Node, type Scalar } from "./node.ts";
import { yaml12 } from "./yaml-scalar.ts";

/** One line of JSON, with numbers as they were written. */
export function compactText(node: Node): string {
  const tag = node.tag ? `${node.tag} ` : "";
  if (node.type === "list") return `${tag}[${node.items.map(compactText).join(", ")}]`;
  if (node.type !== "map") return tag + (node.type === "string" ? JSON.stringify(node.text) : node.text);
  const entries = Array.from(node.entries, ([key, value]) => `${JSON.stringify(key)}: ${compactText(value)}`);
  return `${tag}{${entries.join(", ")}}`;
}

/** YAML-like text for people to read, whatever format the value came from. */
export function blockText(node: Node): string {
  return blockLines(node).join("\n");
}

function blockLines(node: Node): string[] {
  if (isScalar(node)) return scalarLines(node);
  if (!isBlock(node)) return [compactText(node)];
  const lines = node.tag ? [node.tag] : [];
  if (node.type === "list") {
    for (const item of node.items) {
      for (const [index, line] of blockLines(item).entries()) lines.push((index === 0 ? "- " : "  ") + line);
    }
    return lines;
  }
  for (const [key, value] of node.entries) {
    const inner = blockLines(value);
    lines.push(isBlock(value) ? `${plainOrQuoted(key)}:` : `${plainOrQuoted(key)}: ${inner.shift()}`);
    for (const line of inner) lines.push(`  ${line}`);
  }
  return lines;
}

export function isBlock(node: Node): boolean {
  return node.type === "map" ? node.entries.size > 0 : node.type === "list" && node.items.length > 0;
}

function scalarLines({ type, text, tag }: Scalar): string[] {
  const prefix = tag?.startsWith("!") ? `${tag} ` : "";
  if (type !== "string") return [prefix + text];
  return text.includes("\n") ? [`${prefix}|`, ...text.replace(/\n$/, "").split("\n")] : [prefix + plainOrQuoted(text)];
}

function plainOrQuoted(text: string): string {
  return yaml12(text).type === "string" && !/^([\s"'[{!|>]|- )|\s$|\n/.test(text) ? text : JSON.stringify(text);
}
