import type { Detection, Instance } from "../../../model/kind.ts";
import { escapeGlob, folderOf, nameOf } from "../../../util/paths.ts";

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

/** Each file is one server's. */
export async function detect({ candidates, sniff }: Detection): Promise<Instance[]> {
  const found: Instance[] = [];
  for (const path of candidates) {
    const text = /^laminardb\.toml$/i.test(nameOf(path)) ? true : await sniff(path);
    if (text === true || (text && SHAPES.some((marks) => marks.every((mark) => mark.test(text))))) {
      found.push({ anchor: path, files: [escapeGlob(path)], root: folderOf(path) });
    }
  }
  return found;
}
