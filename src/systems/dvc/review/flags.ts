import { isScalar, type MapNode, type Node, type Scalar } from "../../../syntax/node.ts";
import { pythonText } from "../../../syntax/python/text.ts";
import type { ProjectConfig } from "./config.ts";

export type FlagStyle = Pick<ProjectConfig, "negates" | "repeats">;

/** A map as the flags that it stands for in a command. Undefined when it has a list of lists or of maps. */
export function flagsOf(values: MapNode, style: FlagStyle, prefix = ""): string | undefined {
  const flags = Array.from(values.entries, ([key, value]) => flagOf(prefix + key, value, style));
  return flags.includes(undefined) ? undefined : flags.filter(Boolean).join(" ");
}

function flagOf(name: string, value: Node, style: FlagStyle): string | undefined {
  if (value.type === "map") return flagsOf(value, style, `${name}.`);
  if (value.type === "boolean") return value.value ? `--${name}` : style.negates ? `--no-${name}` : "";
  const items = value.type === "list" ? value.items : [value];
  if (!items.every(isScalar)) return undefined;
  return items.map((item, index) => (index === 0 || style.repeats ? `--${name} ` : "") + shellWord(item)).join(" ");
}

function shellWord(node: Scalar): string {
  const text = pythonText(node);
  return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'"'"'`)}'`;
}
