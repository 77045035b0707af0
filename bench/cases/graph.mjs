import { dvcProject } from "../inputs.mjs";
import { againstPeers, pipegate, race, timeOf } from "../measure.mjs";
import { peer } from "../peers.mjs";
import { commit, git } from "../scratch.mjs";

export function* rows() {
  const folder = commit(dvcProject(50, 13));
  const peers = { "`dvc dag`": peer("dvc", folder, ["dag", "--dot"], /p49\/dvc.yaml:s12/) };
  yield* againstPeers("Graph of 650 DVC stages", pipegate(folder, "graph", /s12/), peers, 5);

  const [few, many] = race([20, 2000].map(indexedLookup), 21);
  yield { work: "Indexed lookup among 2,000 pipelines", own: many, against: "Among 20", other: few };
}

/** No pipeline file above the path produces it, so the lookup gets as far as the index. */
function indexedLookup(count) {
  const producer = { stages: { export: { cmd: "export", deps: ["../p7/data/2.csv"], outs: ["../shared/all.csv"] } } };
  const folder = commit({ ...dvcProject(count, 3), "export/dvc.yaml": producer });
  git(folder, "gc --quiet");
  timeOf(pipegate(folder, "graph"));
  return pipegate(folder, "graph --upstream shared/all.csv --format json", /"filesParsed": 3\b/);
}
