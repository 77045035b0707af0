import type { Release } from "../../../model/release.ts";
import { Rejected } from "../../../model/runtime-errors.ts";
import { codeList } from "../../../util/words.ts";
import type { Canaries } from "./canaries.ts";
import { canariesOf } from "./pending.ts";
import { pipelinesOf } from "./pipelines.ts";
import { liveVersion } from "./proof.ts";
import type { Server } from "./server.ts";

/** There is no source to go back to in a first deploy, only the images that the names pointed at. */
export async function save(server: Server, canaries: Canaries, to: Release): Promise<() => Promise<void>> {
  const pipelines = [...pipelinesOf(to).values()].filter(({ isNamed }) => isNamed);
  const before = await server.store();
  const earlier = pipelines.flatMap(({ name }) => {
    const image = before.byName.get(name);
    return image ? [{ name, ...image }] : [];
  });
  return async () => {
    for (const name of (await canariesOf(server, pipelines)).keys()) await canaries.end(name);
    const during = await server.store();
    for (const { name, structuralHash } of earlier) {
      if (during.byName.get(name)?.structuralHash === structuralHash) continue;
      const version = liveVersion(await server.versions(name), structuralHash);
      if (!version || !(await server.activate(name, version.version))) await server.point(name, structuralHash);
    }
    await canaries.markLiveVersions();
    const after = await server.store();
    const lost = earlier.filter(({ name, syntacticHash }) => after.byName.get(name)?.syntacticHash !== syntacticHash);
    if (lost.length > 0) {
      throw new Rejected(`The server no longer has what ${codeList(lost.map(({ name }) => name))} ran before.`);
    }
  };
}
