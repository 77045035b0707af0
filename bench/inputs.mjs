import { stringify } from "yaml";

const PLUGINS = ["parse", "filter", "enrich", "sample", "route"];

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

export const yaml = (value) => stringify(value, { aliasDuplicateObjects: false });

/** About 2 KB as YAML. */
export function pipeline(index, workers = 4) {
  const step = (position) => ({
    id: `step-${position}`,
    plugin: PLUGINS[(index + position) % PLUGINS.length],
    retries: position % 4,
    timeout: `${10 + position}s`,
    options: { field: `payload.field_${index}_${position}`, strict: position % 2 === 0 },
  });
  return { name: `pipeline-${index}`, version: "2.1", workers, topic: `events.${index}`, steps: times(14, step) };
}

/** Pipelines in one file. `edited` says which of them get another number of workers. */
export function pipelines(count, edited = () => false) {
  return { version: "2.1", pipelines: times(count, (index) => pipeline(index, edited(index) ? 8 : 4)) };
}

/** A file for each pipeline, in folders of a hundred. */
export function pipelineFiles(count, workers) {
  const file = (index) => [`pipelines/${Math.floor(index / 100)}/${index}.yml`, yaml(pipeline(index, workers))];
  return Object.fromEntries(times(count, file));
}

const closed = (properties) => ({
  type: "object",
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
});

const PIPELINE_SCHEMA = closed({
  name: { type: "string", pattern: "^[a-z][a-z0-9-]*$" },
  version: { type: "string" },
  workers: { type: "integer", minimum: 1 },
  topic: { type: "string" },
  steps: {
    type: "array",
    items: closed({
      id: { type: "string" },
      plugin: { enum: PLUGINS },
      retries: { type: "integer", minimum: 0 },
      timeout: { type: "string", pattern: "^[0-9]+s$" },
      options: closed({ field: { type: "string" }, strict: { type: "boolean" } }),
    }),
  },
});

export const CONTRACTS = {
  version: "2.x",
  registry: ["registry.yml"],
  paths: { version: "version", plugins: "steps.*.plugin" },
};

/** What a target of pipeline files may refer to, with a config that has one. */
export function projectFiles(target) {
  return {
    "pipegate.yml": yaml({ targets: { app: { kind: "generic", files: ["pipelines/**/*.yml"], ...target } } }),
    "registry.yml": yaml({ plugins: PLUGINS }),
    "schema.json": { $schema: "http://json-schema.org/draft-07/schema#", ...PIPELINE_SCHEMA },
  };
}

/** A DVC project. Each pipeline is a chain of stages in a folder of its own, and all but the first read the first. */
export function dvcProject(count, stagesEach) {
  const stage = (index, position) => {
    const input = position > 0 ? `data/${position - 1}.csv` : index > 0 ? "../p0/data/0.csv" : "run.py";
    const output = `data/${position}.csv`;
    return [`s${position}`, { cmd: `python run.py ${input} ${output}`, deps: [input], outs: [output] }];
  };
  const files = times(count, (index) => [
    [
      `p${index}/dvc.yaml`,
      yaml({ stages: Object.fromEntries(times(stagesEach, (position) => stage(index, position))) }),
    ],
    [`p${index}/run.py`, ""],
  ]);
  return {
    ".dvc/config": "[core]\nanalytics = false\ncheck_update = false\n",
    ".dvc/.gitignore": "/tmp\n/cache\n",
    ...Object.fromEntries(files.flat()),
  };
}
