import type { Kind } from "../../../model/kind.ts";
import { assessStage } from "../../../plan/read/stages.ts";
import { Source } from "../../../syntax/source.ts";
import { detect } from "./detect.ts";
import { isForeign, resembles } from "./foreign.ts";
import { type Settings, settings } from "./project.ts";

export const kind: Kind<Settings> = {
  rules: {
    "pivot/incomplete": "Part of a pipeline cannot be read without running its code.",
    "pivot/ambiguous-config": "A folder has more than one of `pivot.yaml`, `pivot.yml` and `pipeline.py`.",
    "pivot/pipeline-variable": "A `pipeline.py` does not keep its `Pipeline` in the variable `pipeline`.",
    "pivot/invalid-name": "Pivot refuses the name of a pipeline or a stage.",
    "pivot/duplicate-stage": "Two stages of a pipeline have the same name.",
    "pivot/undefined-name": "A stage's function, or a name in its annotations, does not exist.",
    "pivot/invalid-signature": "Pivot refuses the annotations of a stage's function.",
    "pivot/invalid-override": "An override does not fit the function's annotations, or a placeholder has none.",
    "pivot/unused-setting": "Pivot ignores an override or a parameter.",
    "pivot/invalid-params": "A stage's parameters do not fit its `StageParams` class.",
    "pivot/invalid-path": "A path is empty or malformed, or leaves the project.",
    "pivot/invalid-matrix": "A matrix dimension is empty, or the name template does not match the dimensions.",
    "pivot/unresolved-variable": "A `${name}` has no value.",
    "pivot/invalid-vars": "A `vars` file is missing, is not a map, or lies outside the pipeline's folder.",
    "pivot/invalid-pointer": "Pivot ignores a `.pvt` file because of its keys or its path.",
  },
  settings,
  checks: ["schema"],
  links: "paths",
  effect: "rerun",
  detect,
  resembles,
  assess: assessStage,

  async read(file, context) {
    if (await isForeign(file, context.files)) {
      return { source: new Source(file, ""), readable: true, findings: [], components: [] };
    }
    const { readPointer, readScript, readManifest } = await loadReaders();
    if (file.endsWith(".pvt")) return readPointer(file, context);
    return file.endsWith(".py") ? readScript(file, context) : readManifest(file, context);
  },
};

let readers: Promise<typeof import("./readers.ts")> | undefined;

/** Detection needs none of the code that reads Python. */
function loadReaders(): NonNullable<typeof readers> {
  readers ??= import("./readers.ts");
  return readers;
}
