import path from "node:path";
import { demand } from "./promises.js";
import { folderOf } from "./repository.js";

const PROMISE = "no foreign file is lost";

/** Follows what people wrote into the publish folder by hand. */
export class ForeignFiles {
  #texts = new Set();
  #placed = new Map();
  /** By name: the deploy that took the file over. */
  #takeovers = new Map();
  /** The folder as it was last seen. */
  #before = {};

  constructor(world) {
    this.world = world;
  }

  placed(name, text) {
    this.#placed.set(name, text);
    this.#texts.add(text);
    this.#before = { ...this.#before, [name]: text };
  }

  /** What the edit overwrites is not pipegate's loss. */
  edited(name, text) {
    this.#texts.delete(this.#before[name]);
    if (this.#placed.get(name) === this.#before[name]) this.#placed.delete(name);
    this.#takeovers.delete(name);
    this.#texts.add(text);
    this.#before = { ...this.#before, [name]: text };
  }

  inPlace() {
    const { disk, setup } = this.world;
    const isInPlace = ([name, text]) => {
      const file = disk.read(path.join(setup.directory, name));
      return `${file?.bytes}` === text && file.mode === 0o640;
    };
    return [...this.#placed].filter(isInPlace).map(([name]) => name);
  }

  ran({ command }, deployments, wereInPlace) {
    const { disk, repository, setup } = this.world;
    this.#before = disk.list(setup.directory);
    const kept = new Set(Array.from(disk.files.values(), ({ bytes }) => `${bytes}`));
    for (const text of this.#texts) demand(PROMISE, kept.has(text), `no file has ${JSON.stringify(text)} any more`);

    const inPlace = this.inPlace();
    const has = (target, sha, name) => name in (repository.contentOf(target, sha) ?? {});
    for (const name of wereInPlace.filter((one) => !inPlace.includes(one))) {
      const taker = deployments.find(({ target, to, outcome }) => has(target, to, name) && outcome !== "skipped");
      const isExcused =
        deployments.length === 0 || deployments.some(({ outcome }) => ["failed", "held"].includes(outcome));
      // An unfinished rollback had brought it back, and the restore is to the content that took it over.
      const isLiveAgain =
        this.#takeovers.has(name) &&
        deployments.some((one) => one.outcome === "restored" && has(one.target, one.from, name));
      demand(
        PROMISE,
        taker?.outcome === "deployed" || isExcused || isLiveAgain,
        `${name} is not as it was, and no deploy took it over`,
      );
      if (taker?.outcome === "deployed" && command === "deploy") this.#takeovers.set(name, taker);
    }
    for (const [name, { target, from }] of command === "rollback" ? this.#takeovers : []) {
      const isUndone = deployments.some(
        (one) => folderOf(one.target) === folderOf(target) && one.outcome === "deployed" && one.to === from,
      );
      const isShared = repository.commits.some(({ sha }) =>
        setup.folders.some((folder) => folder !== folderOf(target) && has(folder, sha, name)),
      );
      if (isUndone && !isShared && !has(target, from, name))
        demand(PROMISE, inPlace.includes(name), `${name} did not come back`);
    }
  }
}
