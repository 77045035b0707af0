import type { Cursor } from "./cursor.ts";
import type { TypeExpression } from "./tree.ts";

export function parseType(cursor: Cursor): TypeExpression {
  const merge = (): TypeExpression => joined(cursor, "merge", "+", () => atom(cursor));
  return cursor.nested(() => joined(cursor, "union", "|", merge));
}

function joined(cursor: Cursor, kind: "merge" | "union", symbol: string, part: () => TypeExpression): TypeExpression {
  const first = part();
  const parts = [first];
  while (cursor.take(symbol)) parts.push(part());
  return parts.length > 1 ? { kind, at: first.at, parts } : first;
}

function atom(cursor: Cursor): TypeExpression {
  const { at } = cursor;
  if (cursor.take("{")) return { kind: "record", at, fields: cursor.fields(() => parseType(cursor)) };
  const name = cursor.name("a type").text;
  return { kind: "named", at, name, parameters: cursor.take("<") ? cursor.list(">", () => parseType(cursor)) : [] };
}
