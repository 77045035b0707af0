// Small Pivot projects, as files in memory.

/** What `pivot init` leaves in git. */
export const INIT = { ".pivot/.gitignore": "cache/\n" };

/** One line, so that the code after it starts on line 2. */
const IMPORTS = [
  "from typing import Annotated, TypedDict",
  "from pivot.loaders import JSON",
  "from pivot.outputs import Dep, DirectoryOut, IncrementalOut, Metric, Out, PlaceholderDep, Plot",
  "from pivot.pipeline import Pipeline",
  "from pivot.stage_def import StageParams",
].join("; ");

export const python = (...lines) => `${[IMPORTS, ...lines].join("\n")}\n`;
export const dep = (path) => `Annotated[dict, Dep(${path}, JSON())]`;
export const out = (path) => `Annotated[dict, Out(${path}, JSON())]`;

/** A function on one line that reads one path and writes another. */
export function step(name, from, to) {
  return `def ${name}(${from ? `rows: ${dep(`"${from}"`)}` : ""}) -> ${to ? out(`"${to}"`) : "None"}: return {}`;
}

/** A `pipeline.py` that registers `step(name, from, to)` on line 4. */
export function oneStep(name, from, to) {
  return python(step(name, from, to), `pipeline = Pipeline("${name}")`, `pipeline.register(${name})`);
}

/** `clean` reads `raw.json` and writes `_single`; `fit` has params, a placeholder `rows`, and three named outputs. */
export const STAGES = python(
  step("clean", "raw.json", "clean.json"),
  "class Params(StageParams):",
  "    rate: float = 0.1",
  "    depth: int = 3",
  '    label: str = "a"',
  "class Fitted(TypedDict):",
  `    model: ${out('"model.json"')}`,
  '    scores: Annotated[dict, Metric("scores.json")]',
  '    curve: Annotated[dict, Plot("curve.json", JSON())]',
  "def fit(params: Params, rows: Annotated[dict, PlaceholderDep(JSON())]) -> Fitted: return {}",
  "def use(rows: Annotated[dict, PlaceholderDep(JSON())]) -> None: pass",
  "def idle(params: Params) -> None: pass",
);

const BASE = { ...INIT, "raw.json": "{}", "stages.py": STAGES };

/** A project whose `pipeline.py` has `pipeline` and the names of `STAGES`, and goes on with `lines` from line 3. */
export function script(...lines) {
  const start = 'from stages import Params, clean, fit, idle, use; pipeline = Pipeline("main")';
  return { ...BASE, "pipeline.py": python(start, ...lines) };
}

/** A project whose `pivot.yaml` has `lines` under `stages`, from line 2. */
export function manifest(...lines) {
  return { ...BASE, "pivot.yaml": `stages:\n${lines.map((line) => `  ${line}\n`).join("")}` };
}

export function lockOf(deps, outs) {
  const entries = (paths) => paths.map((path) => ({ path, hash: "911bb7e48c87d708" }));
  return {
    schema_version: 1,
    code_manifest: {},
    params: {},
    deps: entries(deps),
    outs: entries(outs),
    dep_generations: {},
  };
}

/** Each stage of a graph as "name: deps -> outs", with a "?" after the name of an incomplete one. */
export function stagesOf({ components }) {
  return components
    .filter(({ type }) => type === "stage")
    .map(({ name, incomplete, needs, provides }) =>
      [`${name}${incomplete ? "?" : ""}:`, ...needs, "->", ...provides].join(" "),
    );
}
