// Prints code in one layout, without comments and docstrings, so that reformatting changes nothing.
import { MOST_DEPTH } from "../../../../syntax/limits.ts";
import { isString, piecesOf, prefixOf } from "../../../../syntax/python/literals.ts";
import { first, optional, part, parts, type Syntax } from "../../../../syntax/python/tree.ts";

const INDENT = "    ";
const BINDING = ["or", "and", "not", "compare", "|", "^", "&", "<< >>", "+ -", "* / // % @", "unary", "**"];
const LOOSE = /^(lambda|conditional_expression|named_expression|yield|await|list_splat)$/;
/** Parentheses around the whole of these never matter. */
const ROOMY =
  /(_statement|assignment|_comprehension)$|^(elif|case)_clause$|^(generator_expression|argument_list|keyword_argument|pair|list|tuple|set|type|parenthesized_expression|expression_list)$/;
const TIGHT =
  /^(attribute|member_type|keyword_argument|default_parameter|slice|unary_operator|decorator|dotted_name|relative_import|import_prefix|interpolation|call|generic_type)$|splat/;

export function print(node: Syntax, indent = "", depth = 0): string {
  if (depth > MOST_DEPTH) return node.text;
  if (isString(node)) return printString(node, depth);
  if (node.children.length === 0) return /^(integer|float)$/.test(node.type) ? printNumber(node.text) : node.text;
  if (node.type === "parameters" && parts(node).length > 1) {
    const lines = parts(node).map((parameter) => `${indent}${INDENT}${print(parameter, indent, depth + 1)},\n`);
    return `(\n${lines.join("")}${indent})`;
  }
  const isBare = node.type === "expression_list" || node.type === "pattern_list";
  let text = isBare ? "(" : "";
  let previous: Syntax | undefined;
  for (const child of withoutTrailingComma(node)) {
    if (child.type === "block") text += printBlock(child, node, indent + INDENT, depth);
    else text += gapBefore(child, previous, node, indent) + print(unwrapped(child, node), indent, depth + 1);
    previous = child;
  }
  return isBare ? `${text})` : text;
}

function printBlock(block: Syntax, owner: Syntax, indent: string, depth: number): string {
  const isDocstring = (statement: Syntax, index: number): boolean =>
    index === 0 &&
    owner.type.endsWith("_definition") &&
    statement.type === "expression_statement" &&
    isString(first(statement));
  const lines = parts(block)
    .filter((statement, index) => !isDocstring(statement, index))
    .map((statement) => print(statement, indent, depth + 1));
  return (lines.length > 0 ? lines : ["pass"]).map((line) => `\n${indent}${line}`).join("");
}

function printString(node: Syntax, depth: number): string {
  const pieces = piecesOf(node);
  const isTemplate = pieces.some((piece) => typeof piece !== "string");
  const body = pieces.map((piece) => {
    if (typeof piece !== "string") return printField(piece, depth);
    const escaped = JSON.stringify(piece).slice(1, -1);
    return isTemplate ? escaped.replace(/[{}]/g, "$&$&") : escaped;
  });
  return `${prefixOf(node).replace(/[rfu]/g, "")}${isTemplate ? "f" : ""}"${body.join("")}"`;
}

function printField(field: Syntax, depth: number): string {
  const pieces = field.children.map((child) =>
    child.field === "expression" ? print(child, "", depth + 1) : child.text,
  );
  return pieces.join("");
}

function printNumber(text: string): string {
  return text
    .toLowerCase()
    .replaceAll("_", "")
    .replace(/^\./, "0.")
    .replace(/\.(?!\d)/, ".0");
}

/** The comma of `(a,)` and of `x[a,]` makes a tuple, and stays. */
function withoutTrailingComma(node: Syntax): Syntax[] {
  const { type, children } = node;
  const commas = children.filter((child) => child.type === ",");
  const last = children.at(/^[)\]}]$/.test(children.at(-1)?.type ?? "") ? -2 : -1);
  const matters = commas.length === 1 && /^(tuple|tuple_pattern|subscript|expression_list|pattern_list)$/.test(type);
  const kept = last?.type === "," && !matters ? children.filter((child) => child !== last) : children;
  return type === "import_from_statement" ? kept.filter((child) => !"()".includes(child.type)) : kept;
}

function gapBefore(child: Syntax, previous: Syntax | undefined, parent: Syntax, indent: string): string {
  if (!previous) return "";
  if (
    previous.type === "block" ||
    previous.type === "decorator" ||
    /^(elif|else|except|finally)\w*_clause$/.test(child.type)
  ) {
    return `\n${indent}`;
  }
  if (TIGHT.test(parent.type) || /^[([{]$/.test(previous.type) || /^[)\]},:]$/.test(child.type)) return "";
  return child.type === "[" || /^(parameters|argument_list|type_parameter)$/.test(child.type) ? "" : " ";
}

/** Drops the parentheses that formatters add and remove. */
function unwrapped(node: Syntax, parent: Syntax): Syntax {
  let current = node;
  while (current.type === "parenthesized_expression") {
    const inner = first(current);
    const isNeeded = ROOMY.test(parent.type)
      ? LOOSE.test(inner.type) && inner.type !== "conditional_expression"
      : !bindsTighter(inner, parent);
    if (isNeeded) break;
    current = inner;
  }
  return current;
}

function bindsTighter(inner: Syntax, parent: Syntax): boolean {
  if (LOOSE.test(inner.type)) return false;
  const [own, outer] = [bindingOf(inner), bindingOf(parent)];
  return (
    own === undefined ||
    own >
      (outer ?? (LOOSE.test(parent.type) && parent.type !== "await" && parent.type !== "list_splat" ? -1 : Infinity))
  );
}

/** How tightly an operator binds; undefined for anything else. */
function bindingOf(node: Syntax): number | undefined {
  const special = { not_operator: "not", comparison_operator: "compare", unary_operator: "unary" }[node.type];
  if (!special && !optional(node, "operator")) return undefined;
  return BINDING.findIndex((level) => level.split(" ").includes(special ?? part(node, "operator").type));
}
