// `vars` files and `${name}`.

import type { Files } from "../../../snapshot/files.ts";
import type { FindingLog } from "../../../syntax/finding.ts";
import { tooManyNodes } from "../../../syntax/limits.ts";
import { entriesOf, isScalar, type Node, type Scalar, scalar, textOf } from "../../../syntax/node.ts";
import { pythonText } from "../../../syntax/python/text.ts";
import { folderOf, resolveInside } from "../../../util/paths.ts";
import { code, didYouMean } from "../../../util/words.ts";
import type { Findings } from "./findings.ts";
import type { Allowance } from "./limits.ts";
import { parseSingle } from "./yaml.ts";

const REFERENCE = /\$\{([^${}]*)\}/g;
const MOST_PASSES = 8;
const LONGEST_TEXT = 100_000;

export interface Vars {
  /** Undefined when a file could not be read. */
  values: Map<string, Scalar> | undefined;
  inputs: string[];
}

/** Only the top-level scalars count, and a later file wins. */
export async function readVars(entries: readonly Node[], files: Files, log: FindingLog): Promise<Vars> {
  const vars: Vars = { values: new Map(), inputs: [] };
  for (const entry of entries) {
    const written = textOf(entry) ?? "";
    const path = written.split("/").includes("..") ? undefined : resolveInside(folderOf(log.source.file), written);
    const parsed = path !== undefined && files.has(path) ? await parseSingle(path, files) : undefined;
    const root = parsed?.roots[0];
    if (path !== undefined) vars.inputs.push(path);
    for (const finding of parsed?.findings ?? []) log.findings.push(finding);
    for (const [name, value] of entriesOf(root)) {
      if (isScalar(value) && value.type !== "null" && !value.tag) vars.values?.set(name, value);
    }
    if (root?.type === "map") continue;
    vars.values = undefined;
    const cause =
      path === undefined
        ? "lies outside the pipeline's folder, which Pivot refuses. Move it there"
        : parsed
          ? "is not a map. Give it names and values"
          : "is not in git. Commit it, or remove it from the list";
    if (parsed?.readable !== false) log.error("pivot/invalid-vars", entry, `The vars file ${code(written)} ${cause}.`);
  }
  return vars;
}

/** What the stages of one `pivot.yaml` share while they are expanded. */
export interface Expansion {
  vars: ReadonlyMap<string, Scalar>;
  log: FindingLog;
  findings: Findings;
  allowance: Allowance;
  /** The values whose missing variable has been reported. */
  reported: Set<Node>;
}

/** Fills in the `${name}` of one stage. */
export class Interpolator {
  constructor(
    /** The first that has a name wins. */
    private readonly layers: readonly ReadonlyMap<string, Scalar>[],
    private readonly expansion: Expansion,
  ) {}

  /** Undefined when a name has no value. A variable's value may itself hold a `${name}`. */
  text(node: Scalar): string | undefined {
    let text = node.text;
    for (let pass = 0; pass < MOST_PASSES && text.includes("${"); pass++) {
      let length = text.length;
      text = text.replace(REFERENCE, (written, name: string) => {
        const value = this.#lookUp(name);
        length += value?.text.length ?? 0;
        if (length > node.text.length + LONGEST_TEXT) throw tooManyNodes(node.at);
        return value ? pythonText(value) : written;
      });
    }
    this.expansion.allowance.spend(node.at, text.length);
    const name = /\$\{(\w+)\}/.exec(text)?.[1];
    if (name === undefined) return text;
    if (this.expansion.reported.has(node)) return undefined;
    this.expansion.reported.add(node);
    const advice = didYouMean(
      name,
      this.layers.flatMap((layer) => [...layer.keys()]),
    );
    const sources =
      this.layers.length > 1
        ? `the matrix or a ${code("vars")} file`
        : `the matrix, which is all that ${code("params")} can see`;
    const message = `${code(`\${${name}}`)} has no value.${advice || ` Define it in ${sources}.`}`;
    this.expansion.findings.error("pivot/unresolved-variable", this.expansion.log.location(node), message);
    return undefined;
  }

  /** A value that is just one `${name}` keeps that value's type. */
  value(node: Node): Node {
    this.expansion.allowance.spend(node.at);
    if (node.type === "list") return { ...node, items: node.items.map((item) => this.value(item)) };
    if (node.type === "map") {
      return { ...node, entries: new Map(Array.from(node.entries, ([key, item]) => [key, this.value(item)])) };
    }
    if (node.type !== "string" || !node.text.includes("${")) return node;
    const whole = this.#lookUp(/^\$\{(.*)\}$/.exec(node.text)?.[1] ?? "");
    return { ...(whole ?? scalar(this.text(node) ?? node.text)), at: node.at, keyAt: node.keyAt };
  }

  #lookUp(name: string): Scalar | undefined {
    return this.layers.find((layer) => layer.has(name))?.get(name);
  }
}
