// tree-sitter is made for editors: it accepts bad indentation and Python 2, and trips on a few valid forms.
import { descendants, type Syntax } from "./tree.ts";

export interface SyntaxFault {
  at: number;
  message: string;
  /** Default: `syntax/invalid`. */
  rule?: string;
}

export function firstFault(root: Syntax, text: string): SyntaxFault | undefined {
  // The grammar lacks defaults for type parameters, which say nothing about a stage.
  for (const node of descendants(root, ({ field }) => field !== "type_parameters")) {
    const fault = faultOf(node, text);
    if (fault) return fault;
  }
  return undefined;
}

function faultOf(node: Syntax, text: string): SyntaxFault | undefined {
  switch (node.type) {
    case "ERROR":
      return {
        at: innermostError(node).at,
        message: "This is not valid Python. Fix the syntax at or after this point.",
      };
    case "print_statement":
    case "exec_statement":
      return node.children[1]?.type === "chevron"
        ? undefined
        : { at: node.at, message: "This is a Python 2 statement. Put its arguments in parentheses." };
    case "module":
      return misaligned(node, text, "");
    case "block":
      return node.children.length === 0
        ? { at: node.at, message: "Python expects an indented block after this line. Indent its body." }
        : misaligned(node, text, undefined);
    default:
      return undefined;
  }
}

/** An error can swallow the statements before it, so the first thing in it that is no statement is nearer the cause. */
function innermostError(error: Syntax): Syntax {
  const stray = error.children.find(({ type }) => !/_(statement|definition)$/.test(type)) ?? error;
  for (const node of descendants(error)) if (node !== error && node.type === "ERROR") return node;
  return stray;
}

function misaligned(block: Syntax, text: string, expected: string | undefined): SyntaxFault | undefined {
  let wanted = expected;
  for (const [index, statement] of block.children.entries()) {
    if (!statement.named || statement.type === "ERROR") continue;
    const indent = indentBefore(statement.at, text);
    const previous = block.children[index - 1];
    const gap = previous?.named ? text.slice(previous.at + previous.text.length, statement.at) : "\n";
    if (indent === undefined && previous?.type !== "ERROR" && !gap.includes("\n")) {
      return { at: statement.at, message: "Python expects the statement to end before this. Start a new line." };
    }
    wanted ??= indent;
    if (indent !== undefined && indent !== wanted) {
      return { at: statement.at, message: "This line's indentation does not match its block. Line it up." };
    }
  }
  return undefined;
}

/** Undefined for a statement that does not start its line. */
function indentBefore(at: number, text: string): string | undefined {
  let start = at;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  const isContinued = /\\\r?\n$/.test(text.slice(Math.max(0, start - 3), start));
  return (start === 0 || text[start - 1] === "\n") && !isContinued ? text.slice(start, at) : undefined;
}

/** Blanks the line breaks and comments inside brackets. Every offset stays the same. */
export function joinBracketedLines(text: string): string {
  let depth = 0;
  let quote = "";
  let commentEnd = 0;
  const characters = text.split("");
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if (quote) {
      if (character === "\\") at++;
      else if (text.startsWith(quote, at)) [at, quote] = [at + quote.length - 1, ""];
    } else if (at < commentEnd || "#\\\r\n".includes(character)) {
      if (character === "#" && at >= commentEnd) commentEnd = text.indexOf("\n", at) + 1 || text.length;
      if (depth > 0) characters[at] = " ";
    } else if (character === '"' || character === "'") {
      quote = text.startsWith(character.repeat(3), at) ? character.repeat(3) : character;
      at += quote.length - 1;
    } else if ("([{".includes(character)) depth++;
    else if (")]}".includes(character)) depth--;
  }
  return characters.join("");
}
