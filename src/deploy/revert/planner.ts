// The edits that make a commit say what is live. The git commands and the pull request both carry out these.

import { isDeepStrictEqual } from "node:util";
import type { Config, Target } from "../../model/config.ts";
import type { Release } from "../../model/release.ts";
import type { Git } from "../../snapshot/git.ts";
import { select } from "../../snapshot/glob.ts";
import { toPlain } from "../../syntax/node.ts";
import { cached, fieldOf, isPlainMap, unique } from "../../util/collections.ts";
import { code, codeList } from "../../util/words.ts";
import type { DeployContext } from "../context.ts";
import { type Edit, editsBetween, fileAt, isSameFile, listingOf, put, type Tree, trailOf, treeAt } from "./git-tree.ts";
import { givesRelease, type Layout, restored, type Source, sourceFor } from "./restore-files.ts";

/** A target whose files in git are to follow its rollback. */
export interface RolledBack {
  target: string;
  /** As it is written. */
  release: Release;
  /** The last commit that a deploy made live. */
  lastDeployed(): Promise<string | undefined>;
}

export interface Revert extends RolledBack {
  /** They follow those of the targets before it. */
  edits: Edit[];
  /** What the edits leave to be done by hand. */
  gaps: string[];
}

export class RevertPlanner {
  readonly #trees = new Map<string, Promise<Tree>>();

  constructor(
    private readonly git: Git,
    private readonly context: Pick<DeployContext, "commits" | "config" | "configOf">,
    readonly targets: readonly RolledBack[],
  ) {}

  /** Takes the full id of a commit that the clone has. */
  async plan(base: string): Promise<Revert[]> {
    let tree = await this.#treeAt(base);
    const written = await this.#configAt(base);
    let config = written ?? this.context.config;
    const reverts: Revert[] = [];
    for (const [index, rolledBack] of this.targets.entries()) {
      const waiting = this.targets.slice(index);
      const step = await this.#revert(tree, config, waiting);
      const broken = written || index > 0 ? [] : ["Git's `pipegate.yml` cannot be used. Mend that too."];
      reverts.push({ ...rolledBack, edits: editsBetween(tree, step.tree), gaps: [...broken, ...step.gaps] });
      ({ tree, config } = step);
    }
    return reverts;
  }

  /** The edited paths that commits up to `base` have changed since the last deploy. */
  async changedLater({ edits, lastDeployed }: Revert, base: string): Promise<string[]> {
    const commit = await lastDeployed();
    if (!commit || !(await this.context.commits.find(commit))) return [];
    const [then, now] = [await this.#treeAt(commit), await this.#treeAt(base)];
    return edits.map(({ path }) => path).filter((path) => !isSameFile(then.get(path), now.get(path)));
  }

  /** Reverts the first of `waiting`. */
  async #revert(before: Tree, config: Config, waiting: readonly RolledBack[]) {
    const { target: name, release } = waiting[0] as RolledBack;
    const target = config.targets.find((candidate) => candidate.name === name);
    if (!target) return { tree: before, config, gaps: [`The config no longer has ${code(name)}. Revert it by hand.`] };
    const source = await sourceFor(release, (commit) => this.#treeAt(commit));
    const { tree, layout } = await inFittingLayout(before, source, target);
    const gaps: string[] = [];

    const earlier = layout === target ? undefined : await this.#configAt(release.content.commit);
    const file = earlier?.file && differsOnlyInLayout(config, earlier, waiting) && fileAt(source.tree, earlier.file);
    if (file) put(tree, file);
    else if (layout !== target) {
      gaps.push(
        `The \`files\` or \`root\` of ${code(name)} have changed since. Set them back in the config: from the repository's root, they were ${codeList(layout.files, "and", 20)} below ${code(layout.root)}.`,
      );
    }

    const others = config.targets.filter((other) => other.deploy && !waiting.some((one) => one.target === other.name));
    for (const [other, paths] of await leaveAlone(others, before, tree)) {
      gaps.push(`${codeList(paths)} stayed as in git, since the target ${code(other)} would change too.`);
    }
    // A name that is not UTF-8 cannot be given back to git.
    undo(
      editsBetween(before, tree).flatMap(({ path }) => (path.includes("\ufffd") ? path : [])),
      before,
      tree,
    );
    if (gaps.length === 0 && !(await givesRelease(tree, source, layout))) {
      gaps.push(`Git will still differ from what is live for ${code(name)}. Check its \`files\` and their links.`);
    }
    return { tree, config: (file && earlier) || config, gaps };
  }

  #treeAt(commit: string): Promise<Tree> {
    return cached(this.#trees, commit, () => treeAt(this.git, commit));
  }

  async #configAt(commit: string): Promise<Config | undefined> {
    return this.context.configOf(await this.context.commits.at(commit));
  }
}

/** Today's `files` and `root` if they can give the release, and else the release's own. */
async function inFittingLayout(base: Tree, source: Source, target: Target): Promise<{ tree: Tree; layout: Layout }> {
  const { content } = source.release;
  if (isSameLayout(target, content)) return { tree: await restored(base, source, target, () => true), layout: target };
  // A file that was there before `files` took it in is no part of the change.
  const former = await listingOf(source.tree);
  const owned = new Set(select(former, content.files));
  const tree = await restored(base, source, target, (path) => !former.has(path) || owned.has(path));
  if (await givesRelease(tree, source, target)) return { tree, layout: target };
  const own = new Set(select(await listingOf(base), target.files));
  return { tree: await restored(base, source, content, (path) => own.has(path)), layout: content };
}

function isSameLayout(one: Layout, other: Layout): boolean {
  return one.root === other.root && isDeepStrictEqual(one.files, other.files);
}

/** Then the earlier file can come back whole, and no other setting comes with it. */
function differsOnlyInLayout(config: Config, earlier: Config, waiting: readonly RolledBack[]): boolean {
  const returning = waiting.filter(({ target, release }) =>
    earlier.targets.some((one) => one.name === target && isSameLayout(one, release.content)),
  );
  const restOf = ({ written }: Config): unknown => {
    // Through JSON, as targets that share a YAML anchor may share an object.
    const plain: unknown = JSON.parse(JSON.stringify(written ? toPlain(written) : null));
    for (const { target } of returning) {
      const settings = fieldOf(fieldOf(plain, "targets"), target);
      if (isPlainMap(settings)) Object.assign(settings, { files: null, root: null });
    }
    return plain;
  };
  return (
    returning[0] === waiting[0] && config.file === earlier.file && isDeepStrictEqual(restOf(config), restOf(earlier))
  );
}

/** Takes back the edits that would change what these targets deploy. Returns their paths, by target. */
async function leaveAlone(targets: readonly Target[], before: Tree, tree: Tree): Promise<Map<string, string[]>> {
  const kept = new Map<string, string[]>();
  if (targets.length === 0) return kept;
  const [then, now] = [await listingOf(before), await listingOf(tree)];
  for (const { name, files } of targets) {
    const steps = unique([...select(then, files), ...select(now, files)])
      .filter((path) => !isSameFile(then.entries.get(path), now.entries.get(path)))
      .flatMap((path) => [...trailOf(before, path), ...trailOf(tree, path)]);
    const edited = unique(steps).filter((path) => !isSameFile(before.get(path), tree.get(path)));
    if (edited.length > 0) kept.set(name, edited);
    undo(edited, before, tree);
  }
  return kept;
}

function undo(paths: readonly string[], before: Tree, tree: Tree): void {
  for (const path of paths) {
    const file = before.get(path);
    if (file) put(tree, file);
    else tree.delete(path);
  }
}
