import { posix } from "node:path";
import picomatch from "picomatch/posix.js";
import type { Files } from "../../../snapshot/files.ts";
import { child, itemsOf, type Node, textOf } from "../../../syntax/node.ts";
import { unique } from "../../../util/collections.ts";
import { folderOf, resolveInside } from "../../../util/paths.ts";
import { type Container, mountAt, placesOf } from "./compose.ts";

/** How the repository's files lie on the server. */
export interface Site {
  files: Files;
  root: string;
  /** Where `root` is there. */
  serverRoot?: string;
  /** Those that run the config. */
  containers: readonly Container[];
}

/** An entry of `rule_files` or `scrape_config_files`, or of the `files` of a file discovery. */
export interface Include {
  role: "rules" | "jobs" | "targets";
  node: Node;
  written: string;
  /** The folder of the repository in which it matches, mounts aside. */
  folder?: string;
  /** False when it may match files that only the server has. */
  isKnown: boolean;
  matched: readonly string[];
  /** Those of `matched` that no container has where the entry looks. */
  unmounted: readonly string[];
  matches(path: string): boolean;
  /** Where the containers have a file that it matches. */
  placesOf(path: string): string[];
}

export function includesOf(file: string, config: Node | undefined, site: Site): Include[] {
  const holders = [child(config, "scrape_configs"), child(config, "alerting", "alertmanagers")].flatMap(itemsOf);
  const discoveries = holders.flatMap((holder) => itemsOf(child(holder, "file_sd_configs")));
  const lists = [
    ["rules", [child(config, "rule_files")]],
    ["jobs", [child(config, "scrape_config_files")]],
    ["targets", discoveries.map((discovery) => child(discovery, "files"))],
  ] as const;
  return lists.flatMap(([role, nodes]) => nodes.flatMap(itemsOf).map((node) => includeOf(role, node, file, site)));
}

function includeOf(role: Include["role"], node: Node, config: string, site: Site): Include {
  const { files, containers } = site;
  const written = textOf(node) ?? "";
  const path = posix.normalize(written.replaceAll("\\", "/"));
  const [folder, pattern = ""] = resolve(path, folderOf(config), site) ?? [];
  const [prefix, glob] = [folder === "." ? "" : `${folder}/`, globOf(pattern)];
  const isBeside = (file: string): boolean =>
    folder !== undefined && file.startsWith(prefix) && glob.test(file.slice(prefix.length));

  const views = containers.map((container) => {
    const wanted = posix.resolve(folderOf(container.configAt), path);
    return { container, glob: globOf(wanted), mount: mountAt(container, wanted) };
  });
  const places = (file: string): string[] =>
    views.flatMap(({ container, glob }) => placesOf(container, file).filter((place) => glob.test(place)));
  const sources = containers.flatMap(({ mounts }) => mounts.flatMap(({ from }) => from ?? []));
  const mounted = sources.flatMap((from) => [from, ...files.under(from)]).filter((file) => files.has(file));
  const beside = folder === undefined ? [] : files.under(folder).filter(isBeside);
  const matched = unique([...beside, ...mounted.filter((file) => places(file).length > 0)]);
  // An image that is built here, or a volume, may bring files of its own.
  const isOpaque = views.some(({ container, mount }) => (mount ? !mount.from : !container.image));
  return {
    role,
    node,
    written,
    folder,
    isKnown:
      beside.length > 0 ||
      (!isOpaque && (folder !== undefined || matched.length > 0 || views.some(({ mount }) => mount))),
    matched,
    unmounted: isOpaque || views.length === 0 ? [] : beside.filter((file) => places(file).length === 0),
    matches: (file) => isBeside(file) || places(file).length > 0,
    placesOf: places,
  };
}

/** Splits an entry into a folder of the repository, whose name is no pattern, and the pattern below it. */
function resolve(written: string, home: string, { root, serverRoot }: Site): [string, string] | undefined {
  let [start, path] = [home, written];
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
