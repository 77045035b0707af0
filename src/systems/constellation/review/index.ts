import type { Kind } from "../../../model/kind.ts";
import { detect, resembles } from "./detect.ts";
import { assess, type Pipeline } from "./diff/assess.ts";
import { checkNames, namesakes, type Settings, settings } from "./names.ts";
import { read } from "./read.ts";
import { checkCalls } from "./typing.ts";

export const kind: Kind<Settings, Pipeline> = {
  rules: {
    "constellation/keyword-prefix": "The compiler takes the start of a declaration's name for a keyword.",
    "constellation/no-output": "The pipeline has no `out`.",
    "constellation/undefined-variable": "A variable is declared nowhere.",
    "constellation/undefined-type": "A type is declared nowhere, or has the wrong number of parameters.",
    "constellation/forward-reference": "A variable or a type is used above its declaration, or in it.",
    "constellation/unknown-field": "A record lacks the field that is read or projected.",
    "constellation/type-mismatch": "An operator, a condition, a merge or an example gets the wrong type.",
    "constellation/match": "A `match` misses a case, or has a pattern that never matches.",
    "constellation/lambda": "A lambda is not a call's argument, or its body holds what the runtime cannot evaluate.",
    "constellation/option-value": "An option that must be above zero is zero.",
    "constellation/name": "Callers cannot run a pipeline by the name that its file gives it.",
    "constellation/name-collision": "Two files give their pipelines the same name.",
    "constellation/option-ignored": "An option has no effect without another.",
    "constellation/option-conflict": "A call has both `window` and `batch`.",
    "constellation/high-retry": "A call retries more than 10 times.",
    "constellation/redeclared": "A variable, an input or a type is declared again.",
    "constellation/repeated": "An option, a field or an `out` is repeated.",
    "constellation/import": "A standard function or an operator is not imported, or is not in the standard library.",
    "constellation/float-arithmetic": "Arithmetic on a `Float`, which the standard library cannot run.",
    "constellation/repeated-argument": "A call or an operator gets one variable twice, which fails when it runs.",
    "constellation/newer-syntax": "Streaming syntax or a closure, which Constellation 0.8.1 and earlier refuse.",
    "constellation/identical-file": "Two files have the same bytes, so the server's loader skips the second.",
  },
  settings,
  settingsDescribeRuntime: true,
  checks: ["plugins"],
  effect: "reload",

  detect,
  resembles,
  scope: namesakes,
  read,
  crossCheck: checkNames,
  checkCalls,
  assess,
};
