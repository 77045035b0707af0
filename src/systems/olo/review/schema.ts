// Every key that the worker's classes have. None is mandatory.
import {
  anything,
  boolean,
  either,
  type Fields,
  integer,
  lazy,
  list,
  map,
  nothing,
  number,
  object,
  refined,
  type Shape,
  text,
  withDefault,
} from "../../../syntax/shape.ts";
import * as normalise from "./normalise.ts";

export const FEATURE_LISTS = [
  "features",
  "preExecution",
  "postExecution",
  "postSuccessExecution",
  "postErrorExecution",
  "finallyExecution",
  "featureRequired",
  "featureNotRequired",
];

const int = integer({ min: -(2 ** 31), max: 2 ** 31 - 1 });
const names = list(text(), { unordered: true });
const upperCase = refined(text(), normalise.upperCased);

function record(fields: Fields): Shape {
  return refined(object(fields), (node) => normalise.withoutEmpty(normalise.withoutBlanks(node, fields)));
}

function withDefaults(fields: Fields): Shape {
  return withDefault(record(fields), {});
}

function timeouts(seconds: Shape): Fields {
  return { scheduleToStartSeconds: seconds, startToCloseSeconds: seconds, scheduleToCloseSeconds: seconds };
}

const executionDefaults = withDefaults({
  engine: text(),
  temporal: record({ target: text(), namespace: text(), taskQueuePrefix: text() }),
  activity: withDefaults({
    payload: withDefaults({ maxAccumulatedOutputKeys: withDefault(int, 0), maxResultOutputKeys: withDefault(int, 0) }),
    defaultTimeouts: withDefaults(timeouts(withDefault(int, 0))),
    retryPolicy: withDefaults({
      maximumAttempts: withDefault(int, 3),
      initialIntervalSeconds: withDefault(int, 1),
      backoffCoefficient: withDefault(refined(number(), normalise.asDouble), 2),
      maximumIntervalSeconds: withDefault(int, 60),
      nonRetryableErrors: names,
    }),
  }),
});

const parameters = list(record({ name: text(), type: text(), required: withDefault(boolean, false) }), {
  unordered: true,
});

/** Their order counts: a reducer joins its inputs in it. */
const mappings = list(record({ pluginParameter: text(), variable: text() }), { key: "pluginParameter" });

const treeNode: Shape = refined(
  object({
    id: text(),
    displayName: text(),
    type: upperCase,
    nodeType: text(),
    children: list(lazy(() => treeNode)),
    pluginRef: text(),
    inputMappings: mappings,
    outputMappings: mappings,
    params: map(refined(anything, normalise.paramValue)),
    executionMode: text(),
    ...timeouts(int),
    ...Object.fromEntries(FEATURE_LISTS.map((key) => [key, key === "featureNotRequired" ? names : list(text())])),
  }),
  normalise.treeNode,
);

const plugin = record({
  id: text(),
  displayName: text(),
  contractType: text(),
  contractVersion: text(),
  inputParameters: parameters,
  outputParameters: parameters,
});

const variable = record({ name: text(), type: text(), scope: refined(text(), normalise.variableScope) });

const pipeline = refined(
  object({
    name: text(),
    workflowId: text(),
    inputContract: withDefaults({ strict: withDefault(boolean, false), parameters }),
    variableRegistry: list(variable, { unordered: true }),
    scope: record({ plugins: list(plugin, { unordered: true }), features: refined(anything, normalise.scopeFeatures) }),
    executionTree: treeNode,
    outputContract: record({ parameters }),
    resultMapping: list(record({ variable: text(), outputParameter: text() }), { key: "outputParameter" }),
    executionType: upperCase,
    resolvedNodeTimeouts: map(either(object(timeouts(int)), nothing)),
  }),
  normalise.pipeline,
);

export const CONFIG = record({
  version: text(),
  executionDefaults,
  pluginRestrictions: names,
  featureRestrictions: names,
  pipelines: map(pipeline),
});
