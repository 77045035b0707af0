// A revert as commands for a POSIX shell, in any folder of the repository. They name content, and never spell it out.

import { groupBy } from "../../util/collections.ts";
import { foldersAbove } from "../../util/paths.ts";
import { listOf } from "../../util/words.ts";
import { type Edit, GIT_MODES, type TreeFile } from "./git-tree.ts";
import type { Revert } from "./planner.ts";

/** What a report would spell out, or a terminal act on. */
const UNPRINTABLE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]|##\[/u;

export function commandsFor(revert: Revert): string[] {
  const { edits } = revert;
  // `git commit` with paths cannot turn a file into a folder, so such a file goes in a commit of its own.
  const folders = new Set(edits.flatMap(({ path, file }) => (file ? [...foldersAbove(path)] : [])));
  const batches = [true, false].map((isInTheWay) => edits.filter(({ path }) => folders.has(path) === isInTheWay));
  const commands = batches.flatMap((batch) => (batch.length > 0 ? committing(batch, titleOf([revert])) : []));
  return commands.length > 0 ? [...commands, "git push"] : [];
}

/** The commit names its paths, so that other staged work stays out of it. */
function committing(edits: readonly Edit[], title: string): string[] {
  const deleted = edits.filter(({ file }) => !file).map(({ path }) => path);
  const written = groupBy(
    edits.flatMap(({ file }) => file ?? []),
    ({ commit }) => commit,
  );
  // Git refuses a path below what is now a link or a file, whose own name covers it.
  const paths = new Set(edits.map(({ path }) => path));
  const outermost = [...paths].filter((path) => ![...foldersAbove(path)].some((folder) => paths.has(folder)));
  return [
    ...(deleted.length > 0 ? [`git rm --quiet --force -- ${pathspecs(deleted)}`] : []),
    ...[...written].flatMap(([commit, files]) => {
      const names = pathspecs(files.map(({ stored }) => stored));
      return commit
        ? `git restore --source=${commit} --staged --worktree -- ${names}`
        : [...files.map(staging), `git restore -- ${names}`];
    }),
    `git commit -m ${quoted(title)} -- ${pathspecs(outermost)}`,
  ];
}

/** A target's name has no character that GitHub or a shell acts on. A component's may, so none is given. */
export function titleOf(reverts: readonly Revert[]): string {
  const parts = reverts.map(({ target, release: { content } }) =>
    content.patched ? `part of ${target}` : `${target} to ${content.commit.slice(0, 7)}`,
  );
  return `Revert ${listOf(parts, "and", 3)}`;
}

/** For a file that no commit has at its path. */
function staging({ stored, mode, id, spliced }: TreeFile): string {
  const runs = spliced?.lines.map(
    ([blob, start, end]) => `git cat-file blob ${blob} | LC_ALL=C sed -n ${start + 1},${end}p;`,
  );
  const blob = runs ? `"$({ ${runs.join(" ") || "true;"} } | git hash-object -w --stdin)"` : id;
  return `git update-index --add --cacheinfo ${GIT_MODES[mode]} ${blob} ${quoted(stored)}`;
}

function pathspecs(paths: readonly string[]): string {
  return paths.map((path) => quoted(/^\w[\w./-]*$/.test(path) ? `:/${path}` : `:(top,literal)${path}`)).join(" ");
}

function quoted(text: string): string {
  if (/^[\w:./-]+$/.test(text)) return text;
  if (!UNPRINTABLE.test(text)) return `'${text.replaceAll("'", "'\\''")}'`;
  const octal = (character: string): string =>
    Array.from(Buffer.from(character), (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
  return `"$(printf '${text.replace(/[^\w:(),./]/gu, octal)}')"`;
}
