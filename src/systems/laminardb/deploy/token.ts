// A reload applies a console token at once. One that pipegate does not send locks it out of mending what the reload
// broke, of the proof and of the way back.

import { componentsOf } from "../../../model/reading.ts";
import type { Release } from "../../../model/release.ts";
import { Rejected } from "../../../model/runtime-errors.ts";
import { child, textOf } from "../../../syntax/node.ts";
import { splitAtVariables } from "../review/toml/variables.ts";
import type { Api } from "./api.ts";
import type { Delta } from "./delta.ts";

const LOCKS_OUT = "which would lock pipegate out halfway.";

export async function requireToken(api: Api, { transition, changed }: Delta): Promise<void> {
  const [before, token] = [transition.from, transition.to].map(tokenOf);
  if (token === undefined || token === before) return;
  if (api.token === undefined) {
    throw new Rejected(`The file sets a console token and the deploy sends none, ${LOCKS_OUT} Set \`token-env\`.`);
  }
  if (splitAtVariables(token).length === 1) {
    if (token === api.token) return;
    throw new Rejected(
      `The file's console token is not the one that the deploy sends, ${LOCKS_OUT} Put the file's token on the server first, and run this again with it.`,
    );
  }
  // Only the server knows the value. With no other change, a wrong one leaves nothing broken.
  if (changed.size === 0 || (before === undefined && !(await api.isOpen()))) return;
  if (transition.purpose === "rollback") {
    // Its content cannot be split in two. `--force` makes it one of everything.
    if (transition.everything) return;
    throw new Rejected(
      `The earlier file's console token may not be the one that the rollback sends, ${LOCKS_OUT} If it is, roll back with \`--force\`.`,
    );
  }
  const advice = before === undefined ? "Put the token on the server first, or deploy it" : "Deploy the token";
  throw new Rejected(
    `The file's new console token may not be the one that the deploy sends, ${LOCKS_OUT} ${advice} in a change of its own.`,
  );
}

/** The failure of a reload that has changed the token, which preflight can only rule out when it is spelled out. */
export async function lockoutBy(api: Api, { transition }: Delta): Promise<Rejected | undefined> {
  const { purpose, from, to, leftovers } = transition;
  if (purpose === "restore" || [from, ...leftovers].every((old) => tokenOf(old) === tokenOf(to))) return undefined;
  if (!(await api.refusesToken().catch(() => false))) return undefined;
  return new Rejected(
    "The reload has changed the token that the server demands, to the value that this file's `console_token` has there, so pipegate is locked out. To go on, give that value to the variable that `token-env` names, and run this again. To go back, restart the server on the earlier file.",
  );
}

function tokenOf(release: Release | undefined): string | undefined {
  const server =
    release && componentsOf(release.reading).find(({ type, name }) => type === "section" && name === "server");
  return textOf(child(server?.value, "console_token"));
}
