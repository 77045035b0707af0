import type { Acknowledgement, Connection, Driver, Transition } from "../../../model/runtime.ts";
import { code } from "../../../util/words.ts";
import { Canaries } from "./canaries.ts";
import { install } from "./install.ts";
import { backlogOf } from "./pending.ts";
import { imageOf, type Pipeline } from "./pipelines.ts";
import { preflight } from "./preflight.ts";
import { historyOf, observe } from "./proof.ts";
import { putBack, type Saved, save, takenOver } from "./save.ts";
import { Server } from "./server.ts";
import type { Settings } from "./settings.ts";

export function connect(connection: Connection<Settings>): Driver {
  const server = new Server(connection.http);
  const canaries = new Canaries(server, connection);
  /** What the node did not have before this run. */
  const added = new Map<string, Pipeline>();
  /** What ran under the names that this run took over. */
  let saved: Saved[] | undefined;

  async function reload(transition: Transition, attempt: number): Promise<Acknowledgement> {
    const found = await backlogOf(server, transition, attempt);
    if (transition.purpose !== "restore") saved ??= takenOver(found);
    const onTrial = new Set(transition.purpose === "deploy" ? canaries.candidates(found) : []);
    // Everything else waits for the canaries, so that one that fails leaves the least to undo.
    const untried = await canaries.run([...onTrial], found);
    for (const { name } of untried) {
      connection.note(`The server finds the structure of ${code(name)} unchanged, so that went live without a canary.`);
    }
    for (const pipeline of [...untried, ...found.pending.filter((other) => !onTrial.has(other))]) {
      if (found.canaries.has(pipeline.name)) await canaries.end(pipeline.name);
      if (transition.purpose !== "restore" && !imageOf(pipeline, found.store)) added.set(pipeline.name, pipeline);
      await install(server, connection, pipeline, transition, found);
    }
    if (transition.purpose === "restore" && saved?.length) await putBack(server, canaries, saved);
    await canaries.markLiveVersions();
    return "loaded";
  }

  async function finish(succeeded: boolean): Promise<void> {
    // The outcome is settled by now, and must not depend on one more request.
    const store = added.size > 0 ? await server.store().catch(() => undefined) : undefined;
    for (const pipeline of added.values()) {
      const [name, image] = [code(pipeline.name), store && imageOf(pipeline, store)];
      if (!image) continue;
      if (succeeded && !pipeline.isNamed)
        connection.note(`Callers run ${name} as ${code(`sha256:${image.structuralHash}`)}.`);
      if (!succeeded && pipeline.isNamed)
        connection.note(`The new pipeline ${name} stays, as the server cannot retire a name.`);
    }
  }

  return {
    preflight: (transition) => preflight(server, canaries, connection, transition),
    save: ({ to }) => save(server, canaries, to),
    reload,
    observe: (release, outgoing) => observe(server, release, outgoing, connection.deploy.publish !== undefined),
    keepsRemoved: true,
    finish,
    versions: (name) => historyOf(server, name),
  };
}
