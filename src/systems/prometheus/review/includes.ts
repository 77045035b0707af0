import { posix } from "node:path";
import picomatch from "picomatch/posix.js";
import { child, itemsOf, type Node, textOf } from "../../../syntax/node.ts";
import { folderOf, resolveInside } from "../../../util/paths.ts";

/** Where the target's `root` lies on the server. */
export interface Mount {
  root: string;
  serverRoot?: string;
}

/** An entry of `rule_files` or `scrape_config_files`. */
export interface Include {
  role: "rules" | "jobs";
  node: Node;
  written: string;
  /** The folder of the repository below which it matches; undefined when it points outside. */
  folder?: string;
  matches(path: string): boolean;
}

const KEYS = { rules: "rule_files", jobs: "scrape_config_files" } as const;

export function includesOf(file: string, config: Node | undefined, mount: Mount): Include[] {
  return (["rules", "jobs"] as const).flatMap((role) =>
    itemsOf(child(config, KEYS[role])).map((node): Include => {
      const written = textOf(node) ?? "";
      const [base, pattern] = resolve(written, folderOf(file), mount) ?? [];
      if (base === undefined || pattern === undefined) return { role, node, written, matches: () => false };
      const prefix = base === "." ? "" : `${base}/`;
      const glob = globOf(pattern);
      const matches = (path: string): boolean => path.startsWith(prefix) && glob.test(path.slice(prefix.length));
      return { role, node, written, folder: base, matches };
    }),
  );
}

/** Splits an entry into a folder of the repository, whose name is no pattern, and the pattern below it. */
function resolve(written: string, home: string, { root, serverRoot }: Mount): [string, string] | undefined {
  let [start, path] = [home, posix.normalize(written.replaceAll("\\", "/"))];
  if (/^([a-z]:)?\//i.test(path)) {
    const prefix = serverRoot && posix.join(serverRoot, "/");
    if (!prefix || !path.startsWith(prefix)) return undefined;
    [start, path] = [root, path.slice(prefix.length)];
  }
  const fixed = /^[^*?[]*\//.exec(path)?.[0] ?? "";
  const folder = resolveInside(start, fixed);
  return folder === undefined ? undefined : [folder, path.slice(fixed.length)];
}

/** Go's patterns have `*`, `?` and classes, and nothing else. */
function globOf(pattern: string): RegExp {
  const escaped = pattern.replace(/[{}()!+@|]/g, "\\$&");
  return picomatch.makeRe(escaped || ".", { dot: true, noglobstar: true, fastpaths: false });
}
