import type { Connection, Transition } from "../../../model/runtime.ts";
import { Unsettled } from "../../../model/runtime-errors.ts";
import { fieldOf } from "../../../util/collections.ts";
import { code } from "../../../util/words.ts";
import type { Backlog } from "./pending.ts";
import { NESTED, type Pipeline } from "./pipelines.ts";
import { errorIn, type Server } from "./server.ts";

/** The fields that always count towards the server's structural hash. An output's type may change with the registry alone. */
const STRUCTURAL = ["steps.call", "outputs.from", "inputs.type"];

/** Makes one pipeline live at once, by the first way that the server allows. */
export async function install(
  server: Server,
  connection: Connection,
  pipeline: Pipeline,
  transition: Transition,
  found: Backlog,
): Promise<void> {
  const { name, source, isNamed } = pipeline;
  if (!isNamed) {
    (await server.compile(source)).orThrow();
    return;
  }
  if (transition.purpose !== "deploy" && (await activateEarlier(server, pipeline, transition, found))) return;

  let readsFile = connection.deploy.publish !== undefined && transition.purpose === "deploy";
  let answer = await server.reload(name, readsFile ? {} : { source });
  if (readsFile && errorIn(answer) === "NoSource") {
    const condition = pipeline.file.includes("/") ? ` ${NESTED}` : "";
    connection.note(
      `The server has no file for ${code(name)} until it restarts, so the source was sent instead.${condition}`,
    );
    readsFile = false;
    answer = await server.reload(name, { source });
  }
  // The preflight compiled this source, so what the server read is not it.
  if (readsFile && errorIn(answer) === "CompilationError") throw new Unsettled(`${staleFile(name)} ${answer}`);
  if (errorIn(answer) !== "VersioningNotEnabled" && fieldOf(answer.orThrow().json, "changed") !== false) return;
  if (readsFile && isRestructured(pipeline, transition, found)) throw new Unsettled(staleFile(name));
  // A reload drops an edit that leaves the structural hash alone, such as one to an option. A named compile never does.
  (await server.compile(source, name)).orThrow();
}

function staleFile(name: string): string {
  return `The server's file for ${code(name)} is not the published one.`;
}

/** A version is only trusted by its source's hash: numbers start again after a restart, and differ between nodes. */
async function activateEarlier(
  server: Server,
  { name, hash }: Pipeline,
  { to: { pinned } }: Transition,
  { store, damaged }: Backlog,
): Promise<boolean> {
  if (damaged.includes(name)) return false;
  const versions = (await server.versions(name)).filter((version) => store.sourceOf(version) === hash);
  const chosen = versions.find(({ version }) => name === pinned?.name && version === pinned.version) ?? versions[0];
  return chosen !== undefined && server.activate(name, chosen.version);
}

/** Whether the server, had it read the new file, could not have found it unchanged. */
function isRestructured({ name }: Pipeline, { changes }: Transition, { store, earlier }: Backlog): boolean {
  if (earlier.get(name)?.hash !== store.byName.get(name)?.syntacticHash) return false;
  const { fields = [] } = changes.find(({ after }) => after?.name === name) ?? {};
  return fields.some(
    ({ path: [list, , key] }) => list !== "imports" && (!key || STRUCTURAL.includes(`${list}.${key}`)),
  );
}
