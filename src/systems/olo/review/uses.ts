import type { Use } from "../../../model/component.ts";
import type { FindingLog } from "../../../syntax/finding.ts";
import { child, itemsOf, type Node, textOf } from "../../../syntax/node.ts";
import { NODE_TYPES, wordAt } from "./node-types.ts";
import { FEATURE_LISTS } from "./schema.ts";
import { type Mention, mentionAt, mentionsIn, type Pipeline, type Step } from "./tree.ts";

const STOCK: Record<Use["sort"], readonly string[]> = {
  plugin: [
    "GPT4_EXECUTOR",
    "LITELLM_EXECUTOR",
    "RESEARCH_TOOL",
    "CRITIC_TOOL",
    "EVALUATOR_MODEL",
    "ECHO_TOOL",
    "OUTPUT_REDUCER",
    "DEFAULT_JSON_SUBTREE_CREATOR",
    "QDRANT_VECTOR_STORE",
    "OLLAMA_EMBEDDING",
    "STABLE_DIFFUSION",
    "COMFYUI",
    "INVOKEAI",
  ],
  feature: ["debug", "metrics", "quota", "execution-events", "ledger-node", "ledger-run"],
};

const PLUGIN_PARAMS = new Set(
  [...NODE_TYPES.values()]
    .flatMap(({ params }) => Object.entries(params))
    .flatMap(([key, { names }]) => (names === "plugin" ? [key] : [])),
);

/** The plugins that nodes name, whatever the node's type. */
export function pluginsInTree(steps: readonly Step[]): Mention[] {
  return steps.flatMap(({ node }) => [
    ...mentionAt(node, "pluginRef"),
    ...[...PLUGIN_PARAMS].flatMap((key) => mentionAt(node, "params", key)),
  ]);
}

export function featuresInTree(steps: readonly Step[], lists: readonly string[] = FEATURE_LISTS): Mention[] {
  return steps.flatMap(({ node }) => lists.flatMap((key) => mentionsIn(child(node, key))));
}

/** Every plugin and feature that a pipeline declares in its scope or names in its tree. */
export function usesOf({ value: pipeline, steps }: Pipeline, log: FindingLog): Use[] {
  const stated = (value: Node | undefined): Use["version"] =>
    wordAt(value) ? { text: textOf(value) ?? "", location: log.location(value) } : undefined;

  function use(sort: Use["sort"], { name, where }: Mention, declaration?: Node): Use {
    const [version, type] = ["contractVersion", "contractType"].map((key) => stated(child(declaration, key)));
    return { sort, id: name, location: log.location(where), version, type, stock: STOCK[sort] };
  }

  const declared = (sort: Use["sort"]): Use[] =>
    itemsOf(child(pipeline, "scope", `${sort}s`)).flatMap((entry) =>
      mentionAt(entry, "id").map((id) => use(sort, id, entry)),
    );

  return [
    ...declared("plugin"),
    ...declared("feature"),
    ...pluginsInTree(steps).map((mention) => use("plugin", mention)),
    ...featuresInTree(steps).map((mention) => use("feature", mention)),
  ];
}
