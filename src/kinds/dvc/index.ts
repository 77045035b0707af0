import type { Kind } from "../kind.ts";
import { assessStage } from "../stages.ts";
import { readData } from "./data.ts";
import { readStages } from "./pipeline.ts";
import { detectProjects, projectRootOf } from "./project.ts";
import { FileReading } from "./reading.ts";
import { YAML } from "./scalars.ts";

export const kind: Kind = {
  rules: {
    "dvc/vars": "An entry of `vars`, or `params.yaml`, cannot be loaded, or defines a value twice.",
    "dvc/interpolation":
      "An expression is malformed, is not defined, or stands for a list or a map where DVC takes none.",
    "dvc/loop": "A `foreach` or a `matrix` has a value that DVC cannot loop over.",
    "dvc/loop-mistake": "A loop loads, but makes other stages than it seems to.",
    "dvc/stage-name": "A stage has a name that DVC cannot load.",
    "dvc/missing-param": "A stage lists a parameter that its file does not have.",
    "dvc/output": "An output is one of DVC's own files, or contains the file that declares it.",
    "dvc/external-output": "A cached output lies outside the repository.",
  },
  checks: ["schema"],
  links: "paths",
  effect: "rerun",
  detect: async (survey) => detectProjects(survey),
  assess: assessStage,

  async read(file, { files }) {
    const reading = new FileReading(files, await files.parse(file, YAML));
    return reading.model(
      file.endsWith(".dvc") ? readData(reading) : await readStages(reading, projectRootOf(files, file)),
    );
  },
};
