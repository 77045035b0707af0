import type { DetectedTarget } from "../config/detect.ts";
import { FALLBACK_KIND } from "../config/systems.ts";
import { formatOf } from "../syntax/dialect.ts";
import { groupBy, unique } from "../util/collections.ts";
import { escapeGlob, nameOf } from "../util/paths.ts";

const TOOLING_FOLDER = /^(\..*|node_modules|vendor|dist|build|target|tests?|__tests__|testdata|fixtures|docs?)$/i;
const TOOLING_FILE =
  /^(\..*|.*[-.]lock\.\w+|(package|composer|deno|biome|renovate|pnpm-workspace|cargo|pyproject|mkdocs|action|pipegate)\.\w+|([tj]sconfig|(docker-)?compose)([.-].*)?\.\w+)$/i;

/** A target for each top-level folder that has YAML, JSON or TOML other than build tools' own. */
export function guessTargets(paths: readonly string[]): DetectedTarget[] {
  const topFolder = (path: string): string => (path.includes("/") ? path.slice(0, path.indexOf("/")) : ".");
  const taken = new Set<string>();
  return [...groupBy(paths.filter(formatOf), topFolder)].flatMap(([folder, inside]) => {
    const wanted = inside.filter((path) => toolingGlob(path) === undefined);
    if (wanted.length === 0) return [];
    const files = folder === "." ? wanted.map(escapeGlob) : globsFor(folder, wanted, inside);
    const plain = (folder.match(/[\p{L}\p{N}]+/gu) ?? ["root"]).join("-").slice(0, 90);
    const name = taken.has(plain) ? `${plain}.${taken.size}` : plain;
    taken.add(name);
    return [{ name, kind: FALLBACK_KIND, anchor: folder, root: folder, files }];
  });
}

function globsFor(folder: string, wanted: readonly string[], all: readonly string[]): string[] {
  const extensionOf = (path: string): string => path.slice(path.lastIndexOf("."));
  const extensions = unique(wanted.map(extensionOf));
  const excluded = all
    .filter((path) => extensions.includes(extensionOf(path)))
    .flatMap((path) => toolingGlob(path) ?? []);
  return [
    ...extensions.map((extension) => `${escapeGlob(folder)}/**/*${extension}`),
    ...unique(excluded).map((glob) => `!${glob}`),
  ];
}

/** For a file that belongs to a tool, a glob of it and its like anywhere in the repository. */
function toolingGlob(path: string): string | undefined {
  const folder = path
    .split("/")
    .slice(0, -1)
    .find((name) => TOOLING_FOLDER.test(name));
  if (folder) return `**/${escapeGlob(folder)}/**`;
  return TOOLING_FILE.test(nameOf(path)) ? `**/${escapeGlob(nameOf(path))}` : undefined;
}
