import { pipelines, yaml } from "../inputs.mjs";
import { againstPeers, pipegate } from "../measure.mjs";
import { peer } from "../peers.mjs";
import { write } from "../scratch.mjs";

const PRINTERS = { YAML: yaml, JSON: (value) => JSON.stringify(value, null, 2) };

export function* rows() {
  for (const [format, print] of Object.entries(PRINTERS)) {
    const count = Math.round((100 * 2 ** 20) / print(pipelines(100)).length);
    const [before, after] = ["before", "after"].map((name) => `${name}.${format.toLowerCase()}`);
    const folder = write({
      [before]: print(pipelines(count)),
      [after]: print(pipelines(count, (index) => index % 50 === 0)),
    });
    const peers = { dyff: peer("dyff", folder, ["between", before, after], /workers/) };
    yield* againstPeers(
      `Diff of two 1 MB ${format} files`,
      pipegate(folder, `diff ${before} ${after}`, /workers/),
      peers,
    );
  }
}
