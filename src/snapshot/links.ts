import { startingWith } from "../util/paths.ts";
import type { Entry } from "./snapshot.ts";

const MOST_HOPS = 16;
const LONGEST_TARGET = 4096;
const ABSOLUTE = /^([/\\]|[a-z]:)/i;
const MOST_LINKED_FILES = 200_000;

/**
 * Replaces each symbolic link by what it points to, so that editing the target changes the link's path too. Links are
 * resolved against the listing and never by the file system, so none leads out of the repository.
 */
export async function followLinks(
  entries: Map<string, Entry>,
  readLink: (link: Entry) => Promise<string>,
): Promise<Map<string, Entry>> {
  const links: Entry[] = [];
  for (const entry of entries.values()) {
    if (entry.mode === "link") links.push(entry);
    else if (entry.mode === "submodule") entry.problem = "This is a submodule. Run pipegate in its own repository.";
  }
  if (links.length === 0) return entries;

  const targets = new Map(await Promise.all(links.map(async (link) => [link.stored, await readLink(link)] as const)));
  const sorted = [...entries.keys()].sort();
  const followed = new Map(entries);

  function mount(path: string, link: Entry, visited: readonly string[]): void {
    const target = resolve(link.stored, targets);
    const file = target === undefined ? undefined : entries.get(target);
    const inside = target === undefined || visited.includes(target) ? [] : startingWith(sorted, `${target}/`);
    if (file) followed.set(path, file);
    else if (target === undefined || inside.length === 0 || followed.size - entries.size > MOST_LINKED_FILES) {
      followed.set(path, { ...link, problem: "This symbolic link leads to no file inside the repository." });
    } else {
      followed.delete(path);
      for (const stored of inside) {
        const entry = entries.get(stored) as Entry;
        const alias = path + stored.slice(target.length);
        if (entry.mode === "link") mount(alias, entry, [...visited, target]);
        else followed.set(alias, entry);
      }
    }
  }

  for (const link of links) mount(link.stored, link, []);
  return followed;
}

/** One step at a time, as a file system does: `..` after a link is the parent of where that link leads. */
function resolve(link: string, targets: ReadonlyMap<string, string>): string | undefined {
  const reached: string[] = [];
  const ahead = link.split("/").reverse();
  let hops = 0;
  for (let step = ahead.pop(); step !== undefined; step = ahead.pop()) {
    if (step === "..") {
      if (reached.pop() === undefined) return undefined;
    } else if (step !== "" && step !== ".") {
      const target = targets.get([...reached, step].join("/"));
      if (target === undefined) reached.push(step);
      else if (++hops > MOST_HOPS || target.length > LONGEST_TARGET || ABSOLUTE.test(target)) return undefined;
      else ahead.push(...target.split("/").reverse());
    }
  }
  return reached.join("/");
}
