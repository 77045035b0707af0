// Repository paths: relative to the root, with forward slashes. The root itself is ".".
import { posix } from "node:path";

/** Resolves `path` from `folder`; undefined when it is absolute or leaves the repository. */
export function resolveInside(folder: string, path: string): string | undefined {
  // A backslash that starts a glob, as in `\[eu\].yml`, is an escape and no root.
  if (/^(\/|\\(?![*?[\]{}()!+@|])|[a-z]:[/\\])/i.test(path)) return undefined;
  const resolved = posix.join(folder, path).replace(/\/+$/, "");
  return resolved === ".." || resolved.startsWith("../") ? undefined : resolved;
}

export function folderOf(path: string): string {
  return posix.dirname(path);
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** True when `path` is `folder` or lies below it. */
export function isWithin(folder: string, path: string): boolean {
  return folder === "." || path === folder || path.startsWith(`${folder}/`);
}

export function relativeTo(folder: string, path: string): string {
  if (folder === ".") return path;
  return path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : posix.relative(`/${folder}`, `/${path}`);
}

/** The folders above `path`, nearest first, without the root. */
export function* foldersAbove(path: string): Generator<string> {
  for (let end = path.lastIndexOf("/"); end > 0; end = path.lastIndexOf("/", end - 1)) yield path.slice(0, end);
}

/** The members of a sorted list that start with `prefix`. */
export function startingWith(sorted: readonly string[], prefix: string): string[] {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] as string) < prefix) low = middle + 1;
    else high = middle;
  }
  let end = low;
  while (sorted[end]?.startsWith(prefix)) end++;
  return sorted.slice(low, end);
}

/** A glob that matches exactly this path. */
export function escapeGlob(path: string): string {
  return path.replace(/[\\*?[\]{}()!+@|]/g, "\\$&");
}
