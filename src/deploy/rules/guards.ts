// The rules that keep a run from a target because of what the ledger says, whatever its files are.

import { code, codeList } from "../../util/words.ts";
import type { Freeze, Start } from "../ledger/ledger.ts";
import type { Result } from "./outcome.ts";
import { refused } from "./outcome.ts";

/** An older commit never replaces a newer one. `newest` is the live one, or the one that a rollback has left. */
export function ifOutdated(facts: {
  newest: string;
  isLive: boolean;
  position: "missing" | "newer" | "older";
  unsettled?: Start;
}): Result | undefined {
  const newest = code(facts.newest.slice(0, 7));
  if (facts.position === "missing") {
    return refused(
      `The ${facts.isLive ? "live" : "last deployed"} commit ${newest} is not in this clone, so it may be newer than this one. Fetch it, or deploy with \`--force\`.`,
    );
  }
  if (facts.position === "older") return undefined;
  if (!facts.unsettled) {
    const state = facts.isLive ? "is already live" : "has been deployed, and a rollback chose what is live now";
    return { outcome: "superseded", reason: `The newer commit ${newest} ${state}.` };
  }
  const { action, commit } = facts.unsettled;
  return refused(
    `The newer commit ${newest} has been deployed, and the ${action} of ${code(commit.slice(0, 7))} after it did not finish, ` +
      "so the nodes may differ. Deploy the latest commit, or roll back.",
  );
}

export interface Hold {
  rollback: Start;
  /** The components whose change would come back. */
  names: string[];
  /** A commit of the rollback's that git no longer gives. Without it nothing shows that the change is gone. */
  lost?: string;
}

/** Ends with the remedy, and without a full stop. */
export function holdText({ rollback, names, lost }: Hold): string {
  const what = names.length > 0 ? `a change to ${codeList(names)}` : "this very content";
  return lost
    ? `Nothing tells whether this commit has what a rollback by ${code(rollback.actor)} undid, as ${code(lost.slice(0, 7))} is not in this clone. Fetch it`
    : `A rollback by ${code(rollback.actor)} undid ${what}, and this commit still has it. Fix or revert it in git`;
}

export function ifHeld(hold: Hold | undefined, isUnfinished: boolean): Result | undefined {
  const rest = isUnfinished ? " The rollback has not reached every node. Run it again." : "";
  return hold && { outcome: "held", reason: `${holdText(hold)}, or deploy with \`--force\`.${rest}` };
}

export function freezeText({ actor, reason }: Pick<Freeze, "actor" | "reason">): string {
  return `It was frozen by ${code(actor)}${reason ? `: ${code(reason)}` : ""}.`;
}

export function ifFrozen(freeze: Freeze | undefined): Result | undefined {
  return freeze && { outcome: "held", reason: `${freezeText(freeze)} Unfreeze it, or deploy with \`--force\`.` };
}

/** Without the files that the nodes have, nothing says what changes, whether that needs a restart, or what to put back. */
export function ifLost(commit: string | undefined): Result | undefined {
  if (commit === undefined) return undefined;
  return refused(
    `The nodes may have files from ${code(commit.slice(0, 7))}, which is not in this clone. Fetch it, or deploy with \`--force\`.`,
  );
}

/** `undoneBy` is who rolled the content back there. */
export function ifUnpromoted(facts: { environment: string; undoneBy?: string } | undefined): Result | undefined {
  if (!facts) return undefined;
  const there = code(facts.environment);
  const cause = facts.undoneBy
    ? `A rollback by ${code(facts.undoneBy)} undid this content in ${there}. Fix it`
    : `This content has not been live in ${there}. Deploy it there first`;
  return { ...refused(`${cause}, or deploy with \`--force\`.`), isWaiting: true };
}

/** `other` is the environment whose records have the nodes. */
export function misdirected(facts: { environment: string; other: string }, isRollback: boolean): Result {
  const [own, other] = [code(facts.environment), code(facts.other)];
  return refused(
    `The ledger has these nodes in ${other}, and not in ${own}. Check the environment's name, and give this run the variables of ${own}. ` +
      `If the nodes have moved, deploy to them with \`--force\`${isRollback ? " first" : ""}.`,
  );
}

/** `other` is the environment whose nodes read the same keys. */
export function overwriting(facts: { environment: string; other: string }, isRollback: boolean): Result {
  const [own, other] = [code(facts.environment), code(facts.other)];
  return refused(
    `The nodes of ${other} read the keys that this would set. Give ${own} a Redis or keys of its own. ` +
      `If they have passed to ${own}, deploy with \`--force\`${isRollback ? " first" : ""}.`,
  );
}
