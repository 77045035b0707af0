import type { Release } from "../../../model/release.ts";
import type { Observation, RuntimeVersion } from "../../../model/runtime.ts";
import { codeList } from "../../../util/words.ts";
import { canariesOf, damagedOf } from "./pending.ts";
import { imageOf, isLive, NESTED, pipelinesOf } from "./pipelines.ts";
import type { Server, Version } from "./server.ts";

/** The server keeps the hash of each source, so there is no change that it does not show. */
export async function observe(
  server: Server,
  release: Release,
  outgoing: readonly Release[],
  isPublished: boolean,
): Promise<Observation> {
  const pipelines = [...pipelinesOf(release).values()];
  // Canaries first: one that completes between the two looks then shows in the store.
  const canaries = [...(await canariesOf(server, pipelines)).keys()];
  const store = await server.store();
  const damaged = await damagedOf(server, pipelines, store);
  const sources = Array.from(store.byName, ([name, { syntacticHash }]) => `${name} ${syntacticHash}`).sort();
  const fingerprint = JSON.stringify([canaries, damaged, sources]);
  const names = new Set(pipelines.map(({ name }) => name));
  const retained = outgoing
    .flatMap((old) => [...pipelinesOf(old).values()])
    .filter(({ name, isNamed }) => isNamed && !names.has(name) && store.byName.has(name))
    .map(({ file }) => file);
  const differing = pipelines.filter((pipeline) => !isLive(pipeline, store));
  const absent = differing.filter((pipeline) => !imageOf(pipeline, store));
  const faults: [string, string[]][] = [
    ["It does not have", absent.map(({ name }) => name)],
    ["It has other source for", differing.filter((pipeline) => imageOf(pipeline, store)).map(({ name }) => name)],
    ["A canary splits the traffic of", canaries],
    ["Since a restart, its persistent store has only a part of", damaged],
  ];
  const sentences = faults.flatMap(([fault, names]) => (names.length > 0 ? [`${fault} ${codeList(names)}.`] : []));
  if (isPublished && absent.length > 0 && absent.every(({ file }) => file.includes("/"))) sentences.push(NESTED);
  if (sentences.length > 0) return { difference: sentences.join(" "), fingerprint, retained };

  const versions: [string, Pick<RuntimeVersion, "version" | "id">][] = [];
  for (const { name } of pipelines.filter(({ isNamed }) => isNamed)) {
    const version = liveVersion(await server.versions(name), store.byName.get(name)?.structuralHash);
    if (version) versions.push([name, { version: version.version, id: idOf(version) }]);
  }
  return { fingerprint, retained, versions: Object.fromEntries(versions) };
}

export async function historyOf(server: Server, name: string): Promise<RuntimeVersion[]> {
  const versions = await server.versions(name);
  if (versions.length === 0) return [];
  const store = await server.store();
  const live = liveVersion(versions, store.byName.get(name)?.structuralHash);
  // Versions of one structure share an image, which tells only of the last source that was stored in it.
  const newest = new Map(versions.toReversed().map((version) => [version.structuralHash, version]));
  return versions.map((version) => ({
    version: version.version,
    id: idOf(version),
    active: version === live,
    time: version.createdAt,
    sha256: newest.get(version.structuralHash) === version ? store.sourceOf(version) : undefined,
  }));
}

/** The server's own mark can be on a version that does not run, as it is during and after a canary. */
export function liveVersion(versions: readonly Version[], runningHash: string | undefined): Version | undefined {
  const running = versions.filter(({ structuralHash }) => structuralHash === runningHash);
  return running.find(({ active }) => active) ?? running[0];
}

function idOf({ structuralHash, createdAt = "" }: Version): string {
  return `${structuralHash.slice(0, 12)}@${createdAt}`;
}
