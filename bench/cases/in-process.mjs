// Each round gets new snapshots, so that nothing parsed or hashed carries over.
import assert from "node:assert/strict";
import { importSource } from "../../scripts/import-source.mjs";
import { pipelines, projectFiles, yaml } from "../inputs.mjs";
import { inProcess } from "../measure.mjs";
import { write } from "../scratch.mjs";
import { serviceFiles, startService } from "../service.mjs";

const { check, deploy, describeChanges, loadConfig, releaseOf, Snapshot } = await importSource("bench", [
  "commands/check.ts",
  "commands/deploy.ts",
  "config/load.ts",
  "deploy/release.ts",
  "deploy/rollout/transition.ts",
  "snapshot/snapshot.ts",
]);

const workspace = { root: write({}), relative: (path) => path };
const snapshotOf = (files) => Snapshot.of(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)]));

export async function* rows() {
  for (const count of [5, 100])
    yield { work: `In process: diff of ${count} parsed pipelines`, own: await diffing(count) };
  yield { work: "In process: validating 5 pipelines", own: await validating() };
  yield { work: "In process: a deploy with no changes", own: await deciding() };
}

async function diffing(count) {
  const files = snapshotOf({ "pipegate.yml": projectFiles({ components: { pipeline: "pipelines" } })["pipegate.yml"] });
  const { targets, policy } = await loadConfig(workspace, files);
  const texts = [pipelines(count), pipelines(count, (index) => index % 5 === 0)].map(yaml);
  const read = (text) => releaseOf(targets[0], targets[0], snapshotOf({ "pipelines/all.yml": text }));
  return inProcess(
    () => Promise.all(texts.map(read)),
    ([from, to]) => assert.equal(describeChanges(from, to, policy).length, count / 5),
  );
}

function validating() {
  return inProcess(
    () => snapshotOf(serviceFiles(0)),
    async (files) => assert.ok((await check({ ...workspace, workingTree: () => files })).ok),
  );
}

/** With the commit's files in memory, the ledger on disk and the service on loopback. The schema is timed above. */
async function deciding() {
  const { env, stop } = await startService();
  const written = serviceFiles(0);
  written["pipegate.yml"] = written["pipegate.yml"].replace(/^ +schema:.*\n/m, "");
  const run = async (files) => {
    const commits = { find: () => "a".repeat(40), at: () => files };
    return (await deploy(workspace, {}, { actor: "bench", env, commits })).deployments[0].outcome;
  };
  try {
    assert.equal(await run(snapshotOf(written)), "deployed");
    return await inProcess(
      () => snapshotOf(written),
      async (files) => assert.equal(await run(files), "unchanged"),
    );
  } finally {
    stop();
  }
}
