import type { Node } from "../syntax/node.ts";
import type { Path } from "../syntax/path.ts";
import type { Component } from "./component.ts";

export type Effect = "reload" | "restart" | "manual" | "rerun";

export interface FieldEdit {
  path: Path;
  action: "added" | "removed" | "modified" | "moved";
  before?: Node;
  after?: Node;
  /** A moved item's old and new index. */
  move?: readonly [number, number];
}

export interface Comparison<Detail = unknown> {
  action: "added" | "removed" | "modified" | "renamed";
  before?: Component<Detail>;
  after?: Component<Detail>;
  /** Empty for an addition or a removal. */
  fields: readonly FieldEdit[];
}

/** The rest of the target. The object is the same for each of its changes, so it can key a cache. */
export interface Surroundings<Settings = unknown, Detail = unknown> {
  settings: Settings;
  changes: readonly Comparison<Detail>[];
  before: readonly Component<Detail>[];
  after: readonly Component<Detail>[];
  /** The components that need this one directly, on its own side of the change. */
  readersOf(component: Component<Detail>): readonly Component<Detail>[];
}

export interface Assessment {
  /** One sentence for each way in which callers break. */
  breaks: string[];
  effect: Effect;
  /** What the runtime will do besides. */
  notes: string[];
}
