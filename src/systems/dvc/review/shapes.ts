// DVC checks these before it interpolates anything, so `frozen: ${x}` is a wrong type.
import { conform } from "../../../syntax/conform.ts";
import type { FindingLog } from "../../../syntax/finding.ts";
import { child, entriesOf, keyOf, type MapNode, mapNode, type Node } from "../../../syntax/node.ts";
import {
  anything,
  boolean,
  either,
  integer,
  list,
  map,
  nothing,
  object,
  refined,
  required,
  type Shape,
  text,
} from "../../../syntax/shape.ts";
import { code } from "../../../util/words.ts";

const texts = list(text());
const anyList = list(anything);
const anyMap = map(anything);
const annotations = { desc: text(), type: text(), labels: texts, meta: anything };
const storage = { cache: boolean, persist: boolean, remote: text(), push: boolean };
const outputOptions = { ...annotations, ...storage, checkpoint: boolean };
const plotLabels = { template: text(), x_label: text(), y_label: text(), title: text() };
const vars = list(either(text(), anyMap));

/** A map whose keys are text. */
function named(item: Shape): Shape {
  return refined(map(item), (node, log) => {
    for (const [name, value] of entriesOf(node)) {
      if (value.keyType)
        log.error("schema/type", keyOf(value), `The name ${code(name)} must be text. Put it in quotes.`);
    }
    return node;
  });
}

function outputs(options: Shape): Shape {
  return list(either(text(), map(options)));
}

const stage = object({
  cmd: required(either(text(), anyList)),
  wdir: text(),
  deps: texts,
  params: list(either(text(), map(either(anyList, nothing, object({}))))),
  outs: outputs(object(outputOptions)),
  metrics: outputs(object(outputOptions)),
  plots: outputs(object({ ...outputOptions, ...plotLabels, x: text(), y: text(), header: boolean })),
  vars,
  matrix: named(either(text(), anyList)),
  frozen: boolean,
  always_changed: boolean,
  desc: text(),
  meta: anything,
});

const loop = object({ foreach: required(either(anyMap, anyList, text())), do: required(stage) });

const plot = object({
  ...plotLabels,
  x: either(text(), map(text())),
  y: either(text(), texts, map(either(text(), texts))),
});

const pipelineFile = object({
  stages: named(anything),
  vars,
  params: texts,
  metrics: texts,
  plots: list(either(text(), map(either(plot, nothing)))),
  artifacts: map(object({ path: required(text()), ...annotations })),
  datasets: anything,
});

const checksum = either(text({ verbatim: true }), nothing);
const tracked = {
  md5: checksum,
  etag: checksum,
  checksum,
  hash: text(),
  size: integer(),
  nfiles: integer(),
  isexec: boolean,
  version_id: text(),
  persist: boolean,
  cloud: anyMap,
  files: list(anyMap, { key: "relpath", unordered: true }),
  fs_config: anyMap,
};

const dataFile = object({
  outs: either(list(object({ path: required(text()), ...tracked, ...annotations, ...storage })), nothing),
  deps: either(list(object({ path: text(), ...tracked, repo: anyMap, db: anyMap })), nothing),
  md5: checksum,
  wdir: either(text(), nothing),
  frozen: boolean,
  locked: boolean,
  always_changed: boolean,
  desc: text(),
  meta: anything,
});

const recorded = list(object({ path: required(text()), ...tracked, dataset: anyMap }));

const lockFile = object({
  schema: required(
    refined(anything, (node, log) => {
      if (node.type !== "string" || node.text !== "2.0")
        log.error("schema/value", node, "A lock's `schema` must be `'2.0'`, with the quotes.");
      return node;
    }),
  ),
  stages: named(
    object({ cmd: required(either(text(), anyList)), deps: recorded, params: map(anyMap), outs: recorded }),
  ),
  datasets: anything,
});

export function checkLock(root: Node, log: FindingLog): void {
  conform(root, lockFile, log);
}

/** What is well-formed of a `dvc.yaml`. */
export function conformPipeline(root: Node, log: FindingLog): MapNode {
  const file = conform(root, pipelineFile, log);
  const stages = Array.from(entriesOf(child(file, "stages")), ([name, written]) => {
    const shape = child(written, "foreach") || child(written, "do") ? loop : stage;
    return [name, conform(written, shape, log, {}, ["stages", name])] as const;
  });
  return mapNode([...entriesOf(file), ["stages", mapNode(stages)]]);
}

/** What is well-formed of a `.dvc` file. */
export function conformData(root: Node, log: FindingLog): Node | undefined {
  return conform(root, dataFile, log);
}
