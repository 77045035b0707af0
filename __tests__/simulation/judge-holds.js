import { demand } from "./promises.js";

const linesOf = (text) => text?.split("\n").filter((line) => /v\d+x/.test(line)) ?? [];
const fieldsOf = (text) => linesOf(text).map((line) => line.split(" ")[0]);
const isIn = (files, { lines, dropped, whole }) =>
  Object.values(files).some((text) =>
    whole
      ? text === whole
      : lines.every((line) => text.includes(line)) && !dropped.some((field) => text.includes(field)),
  );

/** Follows the changes that rollbacks undid. A change is a new file, or all that it did to an old one. */
export class Holds {
  /** A forced rollback did not reach its end, so a deploy that is held may finish it. */
  isRollbackOpen = false;
  #undone = [];
  #hasRolledBack = false;

  constructor(world, guards) {
    this.guards = guards;
    this.world = world;
  }

  ran({ command, options, head }, { report, actedAt }) {
    const { repository } = this.world;
    const deployments = report?.deployments ?? [];
    // Once git has been rid of a change, whoever commits it again means it.
    const since = ({ at }) => repository.commits.slice(at);
    this.#undone = this.#undone.filter((undone) =>
      since(undone).every(({ contents }) => Object.values(contents).some((files) => isIn(files, undone.change))),
    );
    if (command === "deploy" && options.force) this.#undone = [];

    for (const { target, outcome, from, to } of deployments) {
      const [before, after] = [from, to].map((sha) => repository.contentOf(target, sha));
      const mayBeHeld = this.#hasRolledBack || this.guards.isFrozen(target);
      if (outcome === "held") demand("no report is untrue", mayBeHeld, `${target} is held by nothing`);
      if (command === "deploy" && ["deployed", "restored", "failed"].includes(outcome)) {
        const back = this.#undone.find(({ change }) => isIn(after, change) && !isIn(before ?? {}, change));
        demand(
          "no rolled-back change returns unforced",
          !back,
          `${head.sha.slice(0, 7)} brought back ${back?.change.lines}`,
        );
      }
      if (command === "rollback" && before && (outcome === "deployed" || (outcome === "failed" && options.force))) {
        this.#remember(before, after);
      }
    }

    if (command !== "rollback") return;
    this.#hasRolledBack = true;
    this.isRollbackOpen ||= options.force;
    // A rollback may go to a later content, and so bring a change back on purpose.
    const isBack = ({ change }) =>
      deployments.some(({ target, to }) => isIn(repository.contentOf(target, to) ?? {}, change));
    this.#undone = report || !actedAt ? this.#undone.filter((undone) => !isBack(undone)) : [];
  }

  #remember(before, after) {
    for (const [name, text] of Object.entries(before)) {
      const lines = linesOf(text).filter((line) => !after[name]?.includes(line));
      const dropped = fieldsOf(after[name]).filter((field) => !text.includes(field));
      const change = { lines, dropped, whole: name in after ? undefined : text };
      if (lines.length > 0) this.#undone.push({ change, at: this.world.repository.commits.length - 1 });
    }
  }
}
