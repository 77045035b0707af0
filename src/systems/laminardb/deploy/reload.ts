import { listOf } from "../../../util/words.ts";
import type { Api, ReloadReply, Step } from "./api.ts";
import { idOf } from "./objects.ts";
import { dropOf } from "./rebuild.ts";

/** A name that an earlier failure left taken, or a join that the server happened to create before its inputs. */
const PASSING = /already exists|unbounded join/;

/**
 * A reload that fails in part keeps what it did and forgets that it did, so a plain repeat fails on its own additions.
 * It is repeated once, and only for a passing cause, after those are dropped again.
 */
export async function reloadFile(api: Api): Promise<ReloadReply> {
  const reply = await api.reload();
  const failures = failuresOf(reply);
  if (failures.length === 0 || !failures.every(({ error = "" }) => PASSING.test(error))) return reply;
  for (const { action, listing, name } of reply.steps.toReversed()) {
    if (action === "create" && (await api.execute(dropOf(listing, name)))) return reply;
  }
  return api.reload();
}

/** A sentence on what failed, if anything did. */
export function failureIn(reply: ReloadReply): string | undefined {
  const failures = failuresOf(reply).map(
    ({ action, listing, name, error }) => `${action} the ${idOf(listing, name)} (${error})`,
  );
  return failures.length > 0
    ? `The reload was applied in part (207). The server could not ${listOf(failures, "or", 3)}.`
    : undefined;
}

/** The server's own advice is then to stop the pipelines. */
export function wantsPause(reply: ReloadReply): boolean {
  return failuresOf(reply).some(({ error }) => error?.includes("while pipeline is running"));
}

function failuresOf({ steps }: ReloadReply): Step[] {
  return steps.filter(({ error }) => error !== undefined);
}
