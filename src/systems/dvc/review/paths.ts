import { posix } from "node:path";
import { resolveInside } from "../../../util/paths.ts";

export interface ResolvedPath {
  /** From the repository's root, or as written for a URL or an absolute path. */
  path: string;
  /** Only such a path is ever read. */
  inside: boolean;
}

/** Where a path leads from a folder, which may itself lie outside the repository. */
export function resolvePath(folder: string, written: string): ResolvedPath {
  if (/^([a-z][a-z\d+.-]*:\/\/|[/\\]|[a-z]:[/\\])/i.test(written))
    return { path: withoutSlash(written), inside: false };
  const path = withoutSlash(posix.join(folder, written));
  return { path, inside: resolveInside(".", path) !== undefined };
}

function withoutSlash(path: string): string {
  return path.length > 1 && path.endsWith("/") ? path.slice(0, -1) : path;
}
