import { demand } from "./promises.js";
import { folderOf, mainFileOf } from "./repository.js";

const ACTED = ["deployed", "restored", "failed"];

/** What only `--force` may carry a deploy past: a freeze, a newer commit, and a restart that nobody can do. */
export class Guards {
  /** By the target's folder, which outlasts its name. */
  #frozen = new Set();
  #newest = new Map();

  constructor(world) {
    this.world = world;
  }

  isFrozen(target) {
    return this.#frozen.has(folderOf(target));
  }

  froze({ command, targets }) {
    for (const target of targets) this.#frozen[command === "freeze" ? "add" : "delete"](folderOf(target));
  }

  ran({ command, options, head, mishap }, { report }) {
    if (command !== "deploy") return;
    const { repository, setup } = this.world;
    const position = repository.commits.indexOf(head);
    // A forced run may have put an older commit on record without saying so.
    if (options.force) this.#newest.clear();
    for (const { target, outcome, from, to } of report?.deployments ?? []) {
      const folder = folderOf(target);
      if (ACTED.includes(outcome) && !options.force) {
        demand("a guard holds", !this.isFrozen(target), `${target} is frozen`);
        demand(
          "a guard holds",
          from === to || position >= (this.#newest.get(folder) ?? 0),
          `${target} had a newer commit`,
        );
        const [was, is] = [from, to].map(
          (sha) => /^port: .*/m.exec(repository.contentOf(target, sha)?.[mainFileOf(folder)])?.[0],
        );
        demand("a guard holds", setup.canRestart || !from || was === is, `${target} needs a restart`);
      }
      // The failure may have been the ledger's, which then does not have the end of this run.
      if (outcome === "deployed" && mishap.kind !== "failure")
        this.#newest.set(folder, Math.max(position, this.#newest.get(folder) ?? 0));
    }
  }
}
