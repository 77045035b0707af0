// What `pivot.yaml` and `pipeline.py` both come down to: a function, with settings laid over its annotations.
import { type Finding, findingAt, type Severity } from "../../../syntax/finding.ts";
import { LimitExceeded, MOST_NODES, MOST_STAGES, tooManyNodes } from "../../../syntax/limits.ts";
import type { MapNode } from "../../../syntax/node.ts";
import type { Spot } from "../../../syntax/source.ts";
import { code } from "../../../util/words.ts";
import type { ParamsModel } from "./params.ts";
import type { Unknown, Value } from "./python/values.ts";
import type { Signature } from "./signature.ts";

export interface Registration {
  /** With `*` for what is not known of it. */
  name: string;
  /** In the pipeline's own file. */
  spot: Spot;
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
  spot: Spot;
  /** The marker that the annotation must have. */
  sort?: "Metric" | "Plot";
}

/** Something that only running the code would tell. */
export interface Gap {
  spot: Spot;
  /** Completes "… is incomplete, because". */
  cause: string;
  /** Set when Python would fail there. */
  failure?: string;
}

export function gapOf({ spot, text, failure }: Unknown): Gap {
  return { spot, failure, cause: `it depends on ${code(text)}, which only running the code would tell` };
}

/** Collects findings about several files, each once however many stages share it. */
export class Findings {
  readonly #found = new Map<string, Finding>();

  get all(): Finding[] {
    return [...this.#found.values()];
  }

  add(severity: Severity, rule: string, spot: Spot, message: string): void {
    const key = `${spot.source.file}:${spot.at}:${message}`;
    if (!this.#found.has(key)) this.#found.set(key, findingAt(spot, severity, rule, message));
  }

  error(rule: string, spot: Spot, message: string): void {
    this.add("error", rule, spot, message);
  }

  warning(rule: string, spot: Spot, message: string): void {
    this.add("warning", rule, spot, message);
  }
}

export function checkStageCount(count: number, at: number | undefined): void {
  if (count <= MOST_STAGES) return;
  throw new LimitExceeded("limit/stages", "This generates more than 100,000 stages. Split the pipeline.", at);
}

const CHARACTERS_PER_VALUE = 50;

/** Counts the values that a file's stages expand to. */
export class Allowance {
  #left = MOST_NODES;

  /** A long text counts as several. */
  spend(at: number | undefined, length = 0): void {
    this.#left -= 1 + length / CHARACTERS_PER_VALUE;
    if (this.#left < 0) throw tooManyNodes(at);
  }
}
