import type { FindingLog } from "../../../../syntax/finding.ts";
import { code } from "../../../../util/words.ts";
import { Cursor, Misparse, WORD } from "./cursor.ts";
import { parenthesised, parseExpression } from "./expressions.ts";
import type { Annotation, Declaration, Expression, Field } from "./tree.ts";
import { parseType } from "./types.ts";

/** Past this many, the file is in some other language. */
const MOST_MISPARSES = 50;
const DECLARATION_LINE = /(?<=\n)[ \t]*(?:@|(?:type|in|out|use)[ \t]|[A-Za-z_][\w-]*[ \t]*=(?![=>]))/g;

/** Reads every declaration. After one that does not parse, it carries on at the next line that looks like one. */
export function parseDeclarations(log: FindingLog): Declaration[] {
  const cursor = new Cursor(log);
  const { text } = cursor;
  const lineStart = (at: number): number => text.lastIndexOf("\n", at - 1) + 1;
  const declarations: Declaration[] = [];
  for (let misparses = 0; !cursor.ended; ) {
    const start = cursor.at;
    try {
      declarations.push(declaration(cursor));
    } catch (error) {
      if (!(error instanceof Misparse)) throw error;
      log.error("syntax/invalid", error.at, error.message);
      DECLARATION_LINE.lastIndex = Math.max(start + 1, lineStart(error.at));
      cursor.at = (++misparses < MOST_MISPARSES && DECLARATION_LINE.exec(text)?.index) || text.length;
      const skipped = text.slice(lineStart(start), cursor.at);
      declarations.push({ kind: "damaged", words: skipped.match(new RegExp(WORD, "g")) ?? [] });
      cursor.skipBlanks();
    }
  }
  return declarations;
}

function declaration(cursor: Cursor): Declaration {
  const annotations: Annotation[] = [];
  while (cursor.sees("@")) annotations.push(annotation(cursor));
  for (const { kind, at } of annotations) {
    const host = kind === "sink" ? "out" : "in";
    if (cursor.peek(WORD) !== host) cursor.fail(`${code(`@${kind}`)} must stand before an ${code(host)} line.`, at);
  }
  if (cursor.keyword("in")) {
    const name = cursor.name("the input's name");
    cursor.expect(":");
    return { kind: "in", name, type: parseType(cursor), annotations };
  }
  if (cursor.keyword("out")) return { kind: "out", name: cursor.name("the name of a variable"), annotations };
  if (cursor.keyword("type")) {
    const name = cursor.name("the type's name");
    cursor.expect("=");
    return { kind: "type", name, type: parseType(cursor) };
  }
  if (cursor.keyword("use")) {
    const name = cursor.qualifiedName();
    return { kind: "use", name, alias: cursor.continuation("as") && cursor.name("a name for the namespace") };
  }
  const name = cursor.name("a declaration: `in`, `out`, `type`, `use` or `name = …`");
  if (!cursor.take("=")) cursor.fail("Expected `=` after this name, which starts a new declaration.", name.at);
  return { kind: "assignment", name, value: parseExpression(cursor) };
}

function annotation(cursor: Cursor): Annotation {
  const { at } = cursor;
  cursor.expect("@");
  const kind = cursor.scan(/(example|source|sink)(?=\()/y);
  if (kind === "example") return { kind, at, value: parenthesised(cursor) };
  if (kind !== "source" && kind !== "sink") return cursor.expected("`example(`, `source(` or `sink(`");
  cursor.expect("(");
  const connector = cursor.rawString();
  const properties: Field<Expression>[] = [];
  while (cursor.take(",")) {
    const name = cursor.token(WORD) ?? cursor.expected("a property's name");
    cursor.expect(":");
    properties.push({ name, value: parseExpression(cursor) });
  }
  cursor.expect(")");
  return { kind, at, connector, properties };
}
