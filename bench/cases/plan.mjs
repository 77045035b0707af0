import { CONTRACTS, pipelineFiles, projectFiles } from "../inputs.mjs";
import { pipegate, race } from "../measure.mjs";
import { commit, git } from "../scratch.mjs";

export function* rows() {
  const [small, large, withSchema] = [
    changeAmong(20, { contracts: CONTRACTS }),
    changeAmong(5000, { contracts: CONTRACTS }),
    changeAmong(20, { contracts: CONTRACTS, schema: "schema.json" }),
  ];
  const plan = (folder, flags = "") => pipegate(folder, `plan --base main${flags}`, /3 modified/);
  const [node, few, checked, many, fewCommitted, manyCommitted] = race(
    [
      { argv: [process.execPath, "-e", "0"] },
      plan(small),
      plan(withSchema),
      plan(large),
      plan(small, " --head HEAD"),
      plan(large, " --head HEAD"),
    ],
    21,
  );
  yield { work: "Plan of 3 files among 20", own: few, against: "`node -e 0`", other: node };
  yield { work: "The same with a JSON Schema", own: checked, against: "`node -e 0`", other: node };
  yield { work: "Plan of 3 files among 5,000", own: many, against: "Among 20", other: few };
  yield { work: "The same between two commits", own: manyCommitted, against: "Among 20", other: fewCommitted };
}

function changeAmong(count, target) {
  const folder = commit({ ...projectFiles(target), ...pipelineFiles(count) });
  git(folder, "switch --create change");
  commit(pipelineFiles(3, 8), folder);
  // As a clone is.
  git(folder, "gc --quiet");
  return folder;
}
