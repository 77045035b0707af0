import type { Kind } from "../../../model/kind.ts";
import { assessStage } from "../../../plan/read/stages.ts";
import { Source } from "../../../syntax/source.ts";
import { detectProjects, isForeign, resembles } from "./detect.ts";
import { dvcignoresFor, isDvcIgnored } from "./ignored.ts";
import { readPipeline } from "./pipeline.ts";
import { readData } from "./pointer.ts";
import { projectRootOf } from "./project.ts";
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
    "dvc/output": "An output is one of DVC's own files, is in `.dvcignore`, or contains the file that declares it.",
    "dvc/dependency": "A dep or a file of parameters is one of DVC's own files.",
    "dvc/tracked-output": "Git tracks an output that DVC is to cache.",
    "dvc/old-lock": "A `dvc.lock` has the format of DVC 1.",
    "dvc/lock-conflict": "A `dvc.lock` still has the markers of a merge conflict.",
    "dvc/external-output": "A cached output lies outside the repository.",
  },
  checks: ["schema"],
  links: "paths",
  effect: "rerun",
  detect: detectProjects,
  resembles,
  assess: assessStage,

  async read(file, context) {
    const { files } = context;
    const root = projectRootOf(files, file);
    const ignoreFiles = dvcignoresFor(root, file);
    if ((await isDvcIgnored(files, root, file)) || (await isForeign(files, file))) {
      return { source: new Source(file, ""), readable: true, findings: [], components: [], inputs: ignoreFiles };
    }
    const reading = new FileReading(context, root, await files.parse(file, YAML));
    for (const ignoreFile of ignoreFiles) reading.consult(ignoreFile);
    if (file.endsWith(".dvc")) return reading.model(await readData(reading));
    return readPipeline(reading);
  },
};
