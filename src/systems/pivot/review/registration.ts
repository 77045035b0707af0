// What `pivot.yaml` and `pipeline.py` both come down to: a function, with settings laid over its annotations.

import type { MapNode } from "../../../syntax/node.ts";
import type { Location } from "../../../syntax/source.ts";
import type { Gap } from "./gap.ts";
import type { ParamsModel } from "./params-model.ts";
import type { Value } from "./python/values.ts";
import type { Signature } from "./signature.ts";

export interface Registration {
  /** With `*` for what is not known of it. */
  name: string;
  /** In the pipeline's own file. */
  location: Location;
  /** The absolute folder that paths start from; undefined when it is not known. */
  root: string | undefined;
  signature: Signature;
  /** The stage's code, as the diff shows it. */
  code: MapNode;
  /** Undefined when it is not known which are overridden. */
  deps: ReadonlyMap<string, Override> | undefined;
  outs: ReadonlyMap<string, Override> | undefined;
  /** Undefined when they are not known. */
  params: { values: MapNode; model?: ParamsModel } | undefined;
  mutex: readonly string[];
  gaps: readonly Gap[];
  /** It may not be registered at all. */
  isTentative: boolean;
}

export interface Override {
  path: Value;
  cache?: Value;
  location: Location;
  /** The marker that the annotation must have. */
  sort?: "Metric" | "Plot";
}
