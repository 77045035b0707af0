// What a key holds. A worker that starts writes each config back as it understood it: with its defaults, in its own
// layout, and with new ids for the nodes.

import type { Release } from "../../../model/release.ts";
import { asWritten } from "../../../model/release.ts";
import { conform } from "../../../syntax/conform.ts";
import { decode } from "../../../syntax/decode.ts";
import { withEntry } from "../../../syntax/edit.ts";
import { fingerprint } from "../../../syntax/equality.ts";
import { FindingLog, isError } from "../../../syntax/finding.ts";
import { child, entriesOf, itemsOf, listNode, mapNode, type Node, scalar } from "../../../syntax/node.ts";
import { parse } from "../../../syntax/parse.ts";
import { placeholderPattern } from "../../../syntax/placeholders.ts";
import { sha256 } from "../../../util/hash.ts";
import { JACKSON, jacksonLeniency } from "../review/jackson.ts";
import { typeOf } from "../review/node-types.ts";
import { CONFIG } from "../review/schema.ts";
import { bytesFor, type Slot } from "./slots.ts";
import { fits } from "./template.ts";

/** Jackson's layout: a space before each colon, this list even when it is empty, and nothing after the last brace. */
export function isWrittenBack({ value }: Slot): boolean {
  return value !== null && /\n {2}"pluginRestrictions" : \[/.test(value.toString()) && value.at(-1) === 0x7d;
}

/** So that nothing of ours passes for a write-back, not even a file that is a copy of one. */
export function withFinalNewline(bytes: Buffer): Buffer {
  return bytes.at(-1) === 0x0a ? bytes : Buffer.concat([bytes, Buffer.from("\n")]);
}

/** Compares configs as the worker holds them. It reads each text once. */
export class Configs {
  readonly #read = new Map<string, Node | undefined>();

  /** Equal for a file and its write-back. */
  async printOf(bytes: Buffer | null | undefined): Promise<string> {
    const config = bytes && (await this.#configOf(bytes));
    return config ? fingerprint(config) : sha256(bytes ?? "");
  }

  async holds({ queue, value }: Slot, release: Release): Promise<boolean> {
    const file = bytesFor(queue, release);
    return file !== undefined && (await this.printOf(value)) === (await this.printOf(file));
  }

  /** The same, with earlier values for its variables. */
  async stemsFrom(slot: Slot, release: Release): Promise<boolean> {
    if (await this.holds(slot, release)) return true;
    const { content } = asWritten(release);
    const bytes = bytesFor(slot.queue, asWritten(release));
    if (!content.variables || !bytes || !slot.value) return false;
    const filled = await this.#configOf(bytesFor(slot.queue, release) ?? bytes);
    const [template, config] = [await this.#configOf(bytes), await this.#configOf(slot.value)];
    return fits({ template, filled }, config, placeholderPattern(content.variables));
  }

  async #configOf(bytes: Buffer): Promise<Node | undefined> {
    const hash = sha256(bytes);
    if (!this.#read.has(hash)) this.#read.set(hash, await configOf(bytes));
    return this.#read.get(hash);
  }
}

/** Undefined when the worker would drop it. */
async function configOf(bytes: Buffer): Promise<Node | undefined> {
  const { source, roots, findings } = await parse(decode("", bytes), JACKSON);
  const log = new FindingLog(source, findings);
  const config = roots[0] && conform(roots[0], CONFIG, log, jacksonLeniency(log));
  if (!config || log.findings.some(isError)) return undefined;
  const pipelines = Array.from(entriesOf(child(config, "pipelines")), ([name, pipeline]) => {
    const tree = child(pipeline, "executionTree");
    return [name, withEntry(pipeline, "executionTree", tree && treeOf(tree))] as const;
  });
  return asWrittenBack(withEntry(config, "pipelines", mapNode(pipelines)));
}

/** Without the ids, and the types that the worker does not know. */
function treeOf(node: Node): Node {
  const children = listNode(itemsOf(child(node, "children")).map(treeOf));
  return mapNode([
    ...entriesOf(node),
    ["id", scalar(null)],
    ["type", typeOf(node) ? child(node, "type") : scalar(null)],
    ["children", children],
  ]);
}

/** The worker writes `1.50` back as `1.5`, and leaves a map's nulls out. */
function asWrittenBack(node: Node): Node {
  if (node.type === "list") return { ...node, items: node.items.map(asWrittenBack) };
  if (node.type === "map")
    return mapNode(
      Array.from(node.entries, ([key, value]) => [key, value.type === "null" ? undefined : asWrittenBack(value)]),
    );
  return node.type === "float" ? { ...node, text: Number(node.value).toExponential() } : node;
}
