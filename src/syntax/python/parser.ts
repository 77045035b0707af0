import { readFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import grammarPath from "tree-sitter-python/tree-sitter-python.wasm";
import { Language, Parser, type TreeCursor } from "web-tree-sitter";
import runtimePath from "web-tree-sitter/web-tree-sitter.wasm";
import { cached } from "../../util/collections.ts";
import { MOST_NODES, tooManyNodes } from "../limits.ts";
import type { Syntax } from "./tree.ts";
import { firstFault, joinBracketedLines, type SyntaxFault } from "./validity.ts";

export type Parsed = { root: Syntax; fault?: undefined } | { root?: undefined; fault: SyntaxFault };
export type Parse = (text: string) => Parsed;

/** tree-sitter reports progress every hundred operations, and needs a few of those for each character. */
const MOST_REPORTS_PER_CHARACTER = 0.5;
const MOST_REPORTS = MOST_NODES / 20;

let loading: Promise<Parse> | undefined;

export function loadParser(): Promise<Parse> {
  loading ??= createParser();
  return loading;
}

async function createParser(): Promise<Parse> {
  const besideThis = (path: string): string => resolve(dirname(fileURLToPath(import.meta.url)), path);
  await Parser.init({ locateFile: () => besideThis(runtimePath) });
  const parser = new Parser().setLanguage(await Language.load(await readFile(besideThis(grammarPath))));
  // The two sides of a plan share nearly all of their code.
  const known = new Map<string, Parsed>();
  return (text) =>
    cached(known, text, () => {
      const parsed = parse(parser, text);
      // The grammar loses its way when a line inside brackets is indented less than its block.
      const retried = parsed.fault && !parsed.fault.rule ? parse(parser, joinBracketedLines(text)) : undefined;
      return retried?.root ? retried : parsed;
    });
}

function parse(parser: Parser, text: string): Parsed {
  const allowed = Math.min(1000 + text.length * MOST_REPORTS_PER_CHARACTER, MOST_REPORTS);
  let reports = 0;
  const tree = parser.parse(text, null, { progressCallback: () => ++reports > allowed });
  if (!tree || tree.rootNode.descendantCount > MOST_NODES) {
    tree?.delete();
    parser.reset();
    const invalid = { rule: undefined, message: "This is not valid Python. Fix its syntax." };
    const { rule, message } = tree || allowed === MOST_REPORTS ? tooManyNodes(0) : invalid;
    return { fault: { at: 0, rule, message } };
  }
  const cursor = tree.walk();
  const root = copy(cursor, text, tree.rootNode.hasError);
  cursor.delete();
  tree.delete();
  const fault = firstFault(root, text);
  return fault ? { fault } : { root };
}

function copy(cursor: TreeCursor, text: string, hasError: boolean): Syntax {
  const here = (): Syntax => {
    const at = cursor.startIndex;
    return {
      type: hasError && cursor.nodeIsMissing ? "ERROR" : cursor.nodeType,
      field: cursor.currentFieldName ?? undefined,
      named: cursor.nodeIsNamed,
      at,
      text: text.slice(at, cursor.endIndex),
      children: [],
    };
  };
  const root = here();
  const open = [root];
  for (;;) {
    while (!cursor.gotoFirstChild()) {
      for (open.pop(); !cursor.gotoNextSibling(); open.pop()) if (!cursor.gotoParent()) return root;
      adopt(open, here());
    }
    adopt(open, here());
  }
}

function adopt(open: Syntax[], node: Syntax): void {
  if (node.type !== "comment" && node.type !== "line_continuation") open.at(-1)?.children.push(node);
  open.push(node);
}
