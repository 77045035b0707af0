// Configs with every key of the worker's classes, in the spellings that it takes.
import fc from "fast-check";
import { NODE_TYPES } from "../../../../src/systems/olo/review/node-types.ts";
import { FEATURE_LISTS } from "../../../../src/systems/olo/review/schema.ts";

const some = (fields) => fc.record(fields, { requiredKeys: [] });
const orNull = (fields) =>
  some(Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, fc.option(value, { freq: 12 })])));
const few = (item) => fc.array(item, { maxLength: 3 });
/** `#1.50#` stands for a number in just that spelling. */
const decimal = fc.constantFrom("#1.50#", "#2.0#", "#1e3#", "#0.1#", "#-0.25#", "#1E-7#", "#12345678.90#");
const word = fc.constantFrom("a", "b", " c ", "", " ", "é\u00a0", "😀", 'q"\\\n', "null");
const text = fc.oneof({ arbitrary: word, weight: 8 }, fc.nat(9), fc.boolean(), decimal);
const int = fc.oneof(fc.integer({ min: -2, max: 9 }), fc.constantFrom("7", " 8", "", "#2.5#"));
const flag = fc.constantFrom(true, false, "true", "False", 0, 1, "");
const timeouts = { scheduleToStartSeconds: int, startToCloseSeconds: int, scheduleToCloseSeconds: int };
const parameters = few(orNull({ name: text, type: text, required: flag }));
const mappings = few(orNull({ pluginParameter: text, variable: text }));

const paramNames = [...NODE_TYPES.values()].flatMap(({ params }) => Object.keys(params));
const free = fc.oneof(
  text,
  few(text),
  fc.dictionary(word, fc.option(text), { maxKeys: 2 }),
  fc.constant("#9007199254740993#"),
);
const params = fc
  .tuple(fc.dictionary(fc.constantFrom(...paramNames), text, { maxKeys: 25 }), some({ caseValue: free, own: free }))
  .map(([known, others]) => ({ ...known, ...others }));

const treeOf = (depth) =>
  orNull({
    id: fc.oneof(text, fc.uuid()),
    displayName: text,
    type: fc.constantFrom(...NODE_TYPES.keys(), " fork", "plugin"),
    nodeType: text,
    pluginRef: text,
    inputMappings: mappings,
    outputMappings: mappings,
    params,
    executionMode: text,
    ...timeouts,
    ...Object.fromEntries(FEATURE_LISTS.map((key) => [key, few(text)])),
    ...(depth > 0 && { children: few(treeOf(depth - 1)) }),
  });

const described = { id: text, displayName: text, contractVersion: text };
const pipeline = orNull({
  name: text,
  workflowId: text,
  inputContract: orNull({ strict: flag, parameters }),
  variableRegistry: few(orNull({ name: text, type: text, scope: fc.constantFrom("IN", " OUT", "INTERNAL", 1) })),
  scope: orNull({
    plugins: few(
      orNull({ ...described, contractType: text, inputParameters: parameters, outputParameters: parameters }),
    ),
    features: few(fc.oneof(text, orNull({ ...described, note: text }))),
  }),
  executionTree: treeOf(2),
  outputContract: orNull({ parameters }),
  resultMapping: few(orNull({ variable: text, outputParameter: text })),
  executionType: fc.constantFrom("SYNC", "async", "other", ""),
});

const retryPolicy = orNull({
  maximumAttempts: int,
  initialIntervalSeconds: int,
  backoffCoefficient: fc.oneof(int, decimal),
  maximumIntervalSeconds: int,
  nonRetryableErrors: few(text),
});

export const anyConfig = fc
  .tuple(
    orNull({
      version: text,
      executionDefaults: orNull({
        engine: text,
        temporal: orNull({ namespace: text, taskQueuePrefix: text }),
        activity: orNull({
          payload: orNull({ maxAccumulatedOutputKeys: int, maxResultOutputKeys: int }),
          defaultTimeouts: orNull(timeouts),
          retryPolicy,
        }),
      }),
      pluginRestrictions: few(text),
      featureRestrictions: few(text),
    }),
    fc.dictionary(word, pipeline, { maxKeys: 2 }),
  )
  .map(([root, pipelines]) => JSON.stringify({ ...root, pipelines }).replace(/"#([^#"]+)#"/g, "$1"));
