// Builders of small worker configs.
import { checkFiles, configOf, planEdits } from "../../support/review.js";

export const FILE = "config/chat.json";

export const variable = (name, scope = "INTERNAL", type = "STRING") => ({ name, type, scope });
export const parameter = (name, rest) => ({ name, type: "STRING", ...rest });
export const node = (type, params, ...children) => ({ type, params, children });
export const sequence = (...children) => node("SEQUENCE", {}, ...children);

/** Calls the model with one variable, and keeps its response in another. */
export function ask(from = "question", to = "reply", rest = {}) {
  return {
    type: "PLUGIN",
    pluginRef: "GPT4_EXECUTOR",
    inputMappings: [{ pluginParameter: "prompt", variable: from }],
    outputMappings: [{ pluginParameter: "responseText", variable: to }],
    ...rest,
  };
}

export const MODEL = { id: "GPT4_EXECUTOR", contractType: "MODEL_EXECUTOR", contractVersion: "1.0" };
export const VARIABLES = [variable("question", "IN"), variable("reply", "OUT")];

/** A pipeline with no finding, until `changes` replaces some of its keys. */
export function pipeline(changes) {
  return {
    name: "chat",
    inputContract: { strict: true, parameters: [parameter("question", { required: true })] },
    variableRegistry: VARIABLES,
    scope: { plugins: [MODEL] },
    executionTree: sequence(ask()),
    outputContract: { parameters: [parameter("answer")] },
    resultMapping: [{ variable: "reply", outputParameter: "answer" }],
    ...changes,
  };
}

export const config = (changes, root) => ({ version: "2.0", pipelines: { chat: pipeline(changes) }, ...root });

/** The clean config, with further nodes after its own. */
export const withNodes = (...nodes) => config({ executionTree: sequence(ask(), ...nodes) });

const target = (contracts) => configOf({ kind: "olo", files: ["config/*.json"], contracts });

export function check(content, registry) {
  const contracts = registry && { version: "2.x", registry: "registry.yml" };
  return checkFiles({ ...target(contracts), "registry.yml": registry ?? null, [FILE]: content });
}

export const plan = (before, after) => planEdits({ ...target(), [FILE]: before }, { [FILE]: after });

export const rulesOf = ({ findings }) => findings.map(({ severity, rule }) => `${severity} ${rule}`).sort();
