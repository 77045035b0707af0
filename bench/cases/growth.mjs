// Ten times the input, at sizes where starting the process hides little.
import { dvcProject, pipelines, times, yaml } from "../inputs.mjs";
import { pipegate, race } from "../measure.mjs";
import { write } from "../scratch.mjs";

const CONFIG = {
  targets: { app: { kind: "generic", files: ["*.yml", "!pipegate.yml"], components: { pipeline: "pipelines" } } },
};

function diff(before, after, prints) {
  const folder = write({ "pipegate.yml": CONFIG, "before.yml": yaml(before), "after.yml": yaml(after) });
  return pipegate(folder, "diff before.yml after.yml --target app", prints);
}

const keys = (count, step) => ({
  map: Object.fromEntries(times(count, (index) => [`key${index}`, index % 10 || step])),
});
const items = (count) => times(count, (index) => ({ name: `item${index}`, size: index }));
const named = (count, prefix) => ({
  pipelines: times(count, (index) => ({ name: prefix + index, topic: `events.${index}` })),
});

const GROWING = [
  [
    "pipelines, a tenth edited",
    300,
    (count) =>
      diff(
        pipelines(count),
        pipelines(count, (index) => index % 10 === 0),
        /modified/,
      ),
  ],
  ["keys, a tenth edited", 20_000, (count) => diff(keys(count, 0), keys(count, -1), /modified/)],
  ["list items, reversed", 5000, (count) => diff({ list: items(count) }, { list: items(count).reverse() }, /modified/)],
  ["renames", 2000, (count) => diff(named(count, "old"), named(count, "new"), /renamed/)],
  ["DVC stages", 2000, (count) => pipegate(write(dvcProject(count / 20, 20)), "graph", /s19/)],
];

export function* rows() {
  for (const [what, count, commandFor] of GROWING) {
    const [other, own] = race([commandFor(count), commandFor(count * 10)], 3);
    yield { work: `${(count * 10).toLocaleString("en")} ${what}`, own, against: "A tenth of them", other };
  }
}
