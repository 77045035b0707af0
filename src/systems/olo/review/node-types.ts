import { child, type Node, textOf } from "../../../syntax/node.ts";
import { trim } from "./jackson.ts";

/** One of a node's `params`. */
export interface Param {
  /** What its value names. */
  names?: "plugin" | "pipeline" | "read" | "write";
  /** Without it the worker skips the node. */
  required?: boolean;
  default?: string | number;
}

export interface NodeType {
  params: Readonly<Record<string, Param>>;
  /** How many children it has a use for. Default: any number. */
  children?: number;
  /** Its children may run more than once. */
  loops?: boolean;
  /** The input and the output of the plugin in its `params` that it goes by. */
  calls?: readonly [input: string, output: string];
}

const plugin: Param = { names: "plugin", required: true };
const input: Param = { names: "read", required: true };
const output: Param = { names: "write", required: true };
const ASK = ["prompt", "responseText"] as const;
const userQuery: Param = { names: "read", default: "userQuery" };

/** The worker's planner keeps its prompt, its plan and each step's response in variables that start with this. */
export const PLANNER_PREFIX = "__planner_";
const PLAN = `${PLANNER_PREFIX}result`;

const planner: NodeType["params"] = {
  modelPluginRef: { names: "plugin" },
  subtreeCreatorPluginRef: { names: "plugin" },
  parser: {},
  treeBuilder: {},
};

export const NODE_TYPES: ReadonlyMap<string, NodeType> = new Map(
  Object.entries<NodeType>({
    SEQUENCE: { params: {} },
    GROUP: { params: {} },
    FORK: { params: {} },
    JOIN: { params: { mergeStrategy: { required: true } } },
    PLUGIN: { params: {}, children: 0 },
    IF: { params: { conditionVariable: { names: "read" } }, children: 2 },
    SWITCH: { params: { switchVariable: input } },
    CASE: { params: {} },
    ITERATOR: {
      params: { collectionVariable: input, itemVariable: output, indexVariable: { names: "write" } },
      children: 1,
      loops: true,
    },
    TRY_CATCH: { params: { errorVariable: { names: "write" } }, children: 2 },
    RETRY: {
      params: {
        maxAttempts: { default: 3 },
        initialIntervalMs: { default: 0 },
        backoffCoefficient: { default: 2 },
        retryableErrors: {},
      },
      children: 1,
      loops: true,
    },
    SUB_PIPELINE: { params: { pipelineRef: { names: "pipeline", required: true } }, children: 0 },
    EVENT_WAIT: { params: { resultVariable: { names: "read" } }, children: 0 },
    LLM_DECISION: {
      params: { pluginRef: plugin, promptVariable: input, outputVariable: output },
      children: 0,
      calls: ASK,
    },
    EVALUATION: {
      params: { evaluatorRef: plugin, inputVariable: input, outputVariable: output },
      children: 0,
      calls: ["input", "score"],
    },
    REFLECTION: {
      params: { pluginRef: plugin, inputVariable: input, outputVariable: output },
      children: 0,
      calls: ASK,
    },
    TOOL_ROUTER: { params: { inputVariable: input } },
    FILL_TEMPLATE: {
      params: {
        userQueryVariable: userQuery,
        outputVariable: { names: "write", default: `${PLANNER_PREFIX}prompt` },
        template: {},
        templateKey: {},
      },
      children: 0,
    },
    PLANNER: {
      params: { ...planner, userQueryVariable: userQuery, resultVariable: { names: "write", default: PLAN } },
    },
  }),
);

/** A planner without a model interprets a plan that an earlier node wrote. */
const INTERPRETER: NodeType = { params: { ...planner, planInputVariable: { names: "read", default: PLAN } } };

export const MERGE_STRATEGIES = ["ALL", "ANY", "FIRST_WINS", "LAST_WINS", "MAJORITY", "REDUCE", "PLUGIN"];

/** Trimmed, and absent when blank. Where the worker does not trim, `checkSpaces` says so. */
export function wordAt(node: Node | undefined, ...keys: string[]): string | undefined {
  return trim(textOf(child(node, ...keys)) ?? "") || undefined;
}

export function typeOf(node: Node): NodeType | undefined {
  const name = wordAt(node, "type") ?? "";
  return name === "PLANNER" && !wordAt(node, "params", "modelPluginRef") ? INTERPRETER : NODE_TYPES.get(name);
}

/** Whether the worker heeds the node's own `pluginRef` and mappings. */
export function callsOwnPlugin(node: Node): boolean {
  const type = wordAt(node, "type");
  const strategy = wordAt(node, "params", "mergeStrategy");
  return type === "PLUGIN" || (type === "JOIN" && (strategy === "REDUCE" || strategy === "PLUGIN"));
}
