import { pipelineFiles, projectFiles } from "../inputs.mjs";
import { againstPeers, pipegate } from "../measure.mjs";
import { peer } from "../peers.mjs";
import { write } from "../scratch.mjs";

export function* rows() {
  yield* validating("One YAML file against a schema", 1, 11);
  yield* validating("1,000 such files of 2 KB", 1000, 5);
}

function validating(work, count, rounds) {
  const files = pipelineFiles(count);
  const folder = write({ ...projectFiles({ schema: "schema.json" }), ...files });
  const glob = "pipelines/**/*.yml";
  const peers = {
    "ajv-cli": peer("ajv-cli", folder, ["validate", "-s", "schema.json", "-d", glob], /valid/),
    v8r: peer("v8r", folder, ["--schema", "schema.json", glob], /is valid/),
    "check-jsonschema": peer("check-jsonschema", folder, ["--schemafile", "schema.json", ...Object.keys(files)], /ok/),
  };
  return againstPeers(work, pipegate(folder, "check", /✓ schema/), peers, rounds);
}
