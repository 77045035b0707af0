// A name that pipegate has not deployed has no source to go back to, only the image that it points at.

import type { Release } from "../../../model/release.ts";
import { Rejected } from "../../../model/runtime-errors.ts";
import { codeList } from "../../../util/words.ts";
import type { Canaries } from "./canaries.ts";
import { type Backlog, canariesOf } from "./pending.ts";
import { type Pipeline, pipelinesOf } from "./pipelines.ts";
import { liveVersion } from "./proof.ts";
import type { Image, Server, Store } from "./server.ts";

export type Saved = Pipeline & { image: Image };

function imagesOf(pipelines: Iterable<Pipeline>, store: Store): Saved[] {
  return [...pipelines].flatMap((pipeline) => {
    const image = pipeline.isNamed && store.byName.get(pipeline.name);
    return image ? { ...pipeline, image } : [];
  });
}

/** The names that are about to change, and run something that the ledger does not know. */
export function takenOver({ pending, earlier, store }: Backlog): Saved[] {
  return imagesOf(pending, store).filter(({ name }) => !earlier.has(name));
}

/** Only an Admin key can point a name at an image that is no numbered version. */
export async function refuseWithoutWayBack(server: Server, saved: readonly Saved[]): Promise<void> {
  const unversioned: Saved[] = [];
  for (const one of saved) {
    if (!liveVersion(await server.versions(one.name), one.image.structuralHash)) unversioned.push(one);
  }
  const [first] = unversioned;
  if (!first) return;
  // Pointing a name where it points changes nothing.
  const answer = await server.point(first.name, first.image.structuralHash);
  if (answer.status === 403) {
    const names = codeList(unversioned.map(({ name }) => name));
    throw new Rejected(
      `The server has no version of what ${names} ran so far, so only an Admin key could put that back if this deploy failed. Use one for this deploy; later ones need none.`,
    );
  }
  answer.orThrow();
}

export async function save(server: Server, canaries: Canaries, to: Release): Promise<() => Promise<void>> {
  const saved = imagesOf(pipelinesOf(to).values(), await server.store());
  return () => putBack(server, canaries, saved);
}

export async function putBack(server: Server, canaries: Canaries, saved: readonly Saved[]): Promise<void> {
  for (const name of (await canariesOf(server, saved)).keys()) await canaries.end(name);
  const during = await server.store();
  for (const {
    name,
    image: { structuralHash },
  } of saved) {
    if (during.byName.get(name)?.structuralHash === structuralHash) continue;
    const version = liveVersion(await server.versions(name), structuralHash);
    if (!version || !(await server.activate(name, version.version)))
      (await server.point(name, structuralHash)).orThrow();
  }
  await canaries.markLiveVersions();
  const after = await server.store();
  const lost = saved.filter(({ name, image }) => after.byName.get(name)?.syntacticHash !== image.syntacticHash);
  if (lost.length > 0) {
    throw new Rejected(`The server no longer has what ${codeList(lost.map(({ name }) => name))} ran before.`);
  }
}
