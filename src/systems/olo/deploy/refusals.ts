// Why the keys must not be set.

import type { Connection, Transition } from "../../../model/runtime.ts";
import { UsageError } from "../../../util/errors.ts";
import { code, codeList } from "../../../util/words.ts";
import { FALLBACK_FILE } from "../review/queues.ts";
import { layoutOf, type Settings } from "./settings.ts";
import { fileFor, idleFiles, readSlots, type Slot } from "./slots.ts";

/** A queue would be left without the file that is meant for it. */
export function strandedQueue(queues: readonly string[], { purpose, from, to }: Transition): string | undefined {
  if (purpose === "deploy") {
    const bare = queues.find((queue) => !fileFor(queue, to));
    if (bare === undefined) return undefined;
    const files = codeList([`${bare}.json`, FALLBACK_FILE], "or");
    return `The queue ${code(bare)} has no ${files} in ${code(to.content.root)}, the target's \`root\`.`;
  }
  // A rollback has old files and today's `queues`, which do not fit across a rename.
  const queue = queues.find((one) => from?.files.has(`${one}.json`) && fileFor(one, to) === FALLBACK_FILE);
  const returning = idleFiles(queues, to).filter((name) => name !== FALLBACK_FILE && !from?.files.has(name));
  if (queue === undefined || `${queue}.json` === FALLBACK_FILE || returning.length === 0) return undefined;
  return (
    `The queue ${code(queue)} would get ${code(FALLBACK_FILE)}, while no queue would load ${codeList(returning, "or", 4)}. ` +
    `Put the earlier content into ${code(`${queue}.json`)} and deploy, or first turn \`queues\` and the workers' OLO_QUEUE back.`
  );
}

/** Another target sets one of these keys too. */
export async function sharedKey(slots: readonly Slot[], connection: Connection<Settings>): Promise<string | undefined> {
  const { neighbours, settings, expand, redis } = connection;
  const own = new Set(slots.map(({ key }) => key));
  for (const { name, settings: theirs } of neighbours) {
    const layout = unlessUnset(
      () => serverOf(expand(theirs.redis)) === serverOf(expand(settings.redis)) && layoutOf(theirs, expand),
    );
    const shared = layout && (await readSlots(redis, layout)).find(({ key }) => own.has(key));
    if (shared)
      return `The target ${code(name)} sets ${code(shared.key)} too. Give each its own \`queues\`, or its own tenant in \`key\`.`;
  }
  return undefined;
}

function serverOf(text: string): string {
  if (!URL.canParse(text)) return text;
  const { hostname, port, pathname } = new URL(text);
  return [hostname.toLowerCase(), port || "6379", Number(pathname.slice(1))].join();
}

/** A run need not have the variables of a target that it leaves out. */
function unlessUnset<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}
