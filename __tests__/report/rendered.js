// Markdown as GitHub shows it: GFM with raw HTML, then an HTML parser.
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { parseFragment } from "parse5";

export function render(markdown) {
  return parseFragment(
    micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] }),
  );
}

export function textOf(node, skipped = []) {
  if (skipped.includes(node.nodeName)) return " ";
  if (node.nodeName === "br") return "\n";
  return node.value ?? (node.childNodes ?? []).map((child) => textOf(child, skipped)).join("");
}

export function elementsOf(node, tag) {
  return (node.childNodes ?? []).flatMap((child) => (child.tagName === tag ? [child] : elementsOf(child, tag)));
}

export function textsOf(node, tag) {
  return elementsOf(node, tag).map((element) => textOf(element).trim());
}

export function linksOf(node) {
  return elementsOf(node, "a").map(({ attrs }) => attrs.find(({ name }) => name === "href").value);
}

/** The nesting of elements and comments. Code is where users' text belongs, so it counts only for what it holds. */
export function outlineOf(node) {
  const inside = (node.childNodes ?? []).map(outlineOf).join("");
  if (["#text", "code", "br"].includes(node.nodeName)) return inside;
  const attributes = (node.attrs ?? []).map(({ name }) => name).filter((name) => name !== "open");
  return `${[node.nodeName, ...attributes].join(" ")}(${inside})`;
}

/** What GitHub turns into a mention, a reference, an emoji or a formula, wherever it is not in code. */
export function activeTextOf(node) {
  return textOf(node, ["code"]).match(/@\w|#\d|\bgh-\d|\b[\da-f]{7,40}\b|:[\w+-]+:|\$|www\.|:\/\//gi) ?? [];
}
