import type { Kind } from "../../../model/kind.ts";
import { breaksOf } from "./breaks.ts";
import { checkCalls } from "./checks/calls.ts";
import { detect, resembles } from "./detect.ts";
import { notesOn } from "./notes.ts";
import { read } from "./read.ts";

export const kind: Kind = {
  rules: {
    "olo/pipeline-name": "A pipeline's `name` is not its key.",
    "olo/ambiguous-entry": "A file has several pipelines, and the worker starts at an arbitrary one.",
    "olo/nothing-to-run": "A file has no pipeline, or a pipeline has no tree.",
    "olo/node-type": "A node's type is missing or unknown, so the worker skips it.",
    "olo/incomplete-node": "A node lacks a key that its type needs.",
    "olo/merge-strategy": "A JOIN's merge strategy is unknown.",
    "olo/duplicate-node-id": "Two nodes of a pipeline have one id. An error when it is a UUID.",
    "olo/branch-value": "A branch has no value to be chosen by, or that of an earlier one.",
    "olo/stray-space": "A name has space around it where the worker does not trim it.",
    "olo/stray-child": "A node has a child that its type has no role for.",
    "olo/ignored-setting": "The worker loads a key or a value and then ignores it.",
    "olo/restricted-plugin": "A plugin is not in the file's `pluginRestrictions`.",
    "olo/restricted-feature": "A feature is not in the file's `featureRestrictions`.",
    "olo/undeclared-plugin": "A node calls a plugin that is not in the pipeline's scope.",
    "olo/unused-plugin": "No node calls a plugin that is in the pipeline's scope.",
    "olo/plugin-parameter": "A node's mappings do not fit the parameters that its plugin declares.",
    "olo/input-contract": "The input contract and the `IN` variables differ. An error when that fails strict runs.",
    "olo/result-mapping": "The result mapping does not deliver what the output contract promises.",
    "olo/undeclared-variable": "A node uses a variable that is not in `variableRegistry`.",
    "olo/unset-variable": "A variable is read or returned before anything sets it.",
    "olo/variable-type": "A variable's type differs from that of the parameter it is mapped to.",
  },
  checks: ["schema", "config-version", "plugins", "features"],
  links: "names",
  // The worker reads its config once, at start.
  effect: "restart",
  detect,
  resembles,
  read,
  checkCalls,
  assess: (change, surroundings) => ({ breaks: breaksOf(change, surroundings), notes: notesOn(change, surroundings) }),
};
