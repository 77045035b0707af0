import { decode } from "../../src/syntax/decode.ts";
import { toPlain } from "../../src/syntax/node.ts";
import { parse } from "../../src/syntax/parse.ts";

export function parsed(file, content, dialect) {
  return parse(decode(file, Buffer.from(content)), dialect);
}

/** The file's documents as plain values. Throws when it has a finding. */
export async function valuesOf(file, content, dialect) {
  const { roots, findings } = await parsed(file, content, dialect);
  if (findings.length > 0) throw new Error(JSON.stringify(findings));
  return roots.map(toPlain);
}

/** Each finding as "line:column rule message". */
export async function complaintsOf(file, content, dialect) {
  const { findings } = await parsed(file, content, dialect);
  return findings.map(({ line, column, rule, message }) => `${line}:${column} ${rule} ${message}`);
}
