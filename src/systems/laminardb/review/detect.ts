import type { Detection, Instance, Resemblance } from "../../../model/kind.ts";
import { Source } from "../../../syntax/source.ts";
import { escapeGlob, folderOf, nameOf } from "../../../util/paths.ts";
import { closest } from "../../../util/words.ts";

const header = (name: string): RegExp => new RegExp(`^[ \\t]*\\[\\[?[ \\t]*${name}[ \\t]*\\]`, "m");
const key = (name: string): RegExp => new RegExp(`^[ \\t]*${name}[ \\t]*=`, "m");

/** A file is the server's when it has everything in one of these rows. The text is searched, as it need not parse. */
const SHAPES: readonly (readonly RegExp[])[] = [
  [header("pipelines?"), key("name"), key("sql")],
  [header("(sources?|lookups?|sinks?)"), key("name"), key("connector")],
  [key("sql"), /\bCREATE\s+(OR\s+REPLACE\s+)?(SOURCE|STREAM)\s/i],
  [header("server"), key("(pgwire_bind|console_token)")],
  [header("server"), header("(checkpoint|state|discovery)"), /^[ \t]*mode[ \t]*=[ \t]*["'](embedded|cluster)["']/m],
];

const TABLES = ["server", "source", "lookup", "pipeline", "sink", "state", "checkpoint", "discovery", "ai", "models"];

export function resembles({ file, text }: Source): Resemblance | undefined {
  // With the server's own name, one of its tables will do, even misspelt, and so will none at all.
  if (/^laminardb\.toml/i.test(nameOf(file))) {
    const tables = text.match(/(?<=^[ \t]{0,40}\[\[? ?)[\w-]+/gm) ?? [];
    if (tables.length === 0 || tables.some((name) => TABLES.includes(name) || closest(name, TABLES))) return {};
  }
  return SHAPES.some((marks) => marks.every((mark) => mark.test(text))) ? {} : undefined;
}

/** Each file is one server's. */
export async function detect({ files, candidates, sniff }: Detection): Promise<Instance[]> {
  const found: Instance[] = [];
  for (const path of candidates) {
    const text = /^laminardb\.toml$/i.test(nameOf(path)) ? (await files.text(path)).source.text : await sniff(path);
    if (text === undefined || !resembles(new Source(path, text))) continue;
    found.push({ anchor: path, files: [escapeGlob(path)], root: folderOf(path) });
  }
  return found;
}
