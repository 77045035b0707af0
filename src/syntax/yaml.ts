import {
  type AliasEvent,
  EVENT_ID,
  type Event,
  getScalarValue,
  type MappingEvent,
  SCALAR_STYLE,
  type ScalarEvent,
  type SequenceEvent,
} from "js-yaml";
import { isScalar, type ListNode, type MapNode, type Node, type Scalar, scalar } from "./node.ts";
import { compactText } from "./print.ts";
import type { TreeBuilder } from "./tree-builder.ts";
import { type EventStream, readEvents } from "./yaml-events.ts";
import { byDeclaredVersion, isTypedIn11 } from "./yaml-scalar.ts";

export async function parseYaml(builder: TreeBuilder): Promise<Node[]> {
  const stream = readEvents(builder.log.source.text);
  if ("events" in stream) return new Composer(builder, stream).documents();
  const { reportYamlErrors } = await import("./yaml-errors.ts");
  reportYamlErrors(builder.log, stream);
  return [];
}

interface Anchored {
  node: Node;
  size: number;
  height: number;
}

/** A long string counts as several values, so that aliases cannot multiply it without bound. */
const CHARACTERS_PER_VALUE = 128;

const REPEATED_MERGE =
  "The merge key `<<` is repeated. Some loaders refuse that, and the others differ on which wins. Write `<<: [*a, *b]`.";
const UNQUOTED_TEMPLATE =
  "YAML reads an unquoted `{{ … }}` as a map inside a map, which most loaders refuse. Put the value in quotes.";

/** Turns parser events into nodes, with aliases and merge keys applied. */
class Composer {
  #next = 0;
  #lastOffset = 0;
  #deepest = 0;
  #version: string | undefined;
  readonly #anchors = new Map<string, Anchored>();
  readonly #builder: TreeBuilder;
  readonly #stream: EventStream;

  constructor(builder: TreeBuilder, stream: EventStream) {
    this.#builder = builder;
    this.#stream = stream;
  }

  /** Empty documents, such as the one after a trailing `---`, are left out. */
  documents(): Node[] {
    const roots: Node[] = [];
    for (let event = this.#take(); event?.type === EVENT_ID.DOCUMENT; event = this.#take()) {
      this.#version = event.directives.find((directive) => directive.kind === "yaml")?.version;
      this.#anchors.clear();
      while (!this.#closes()) roots.push(this.#node(0));
    }
    return roots.filter((root) => root.type !== "null");
  }

  #take(): Event | undefined {
    return this.#stream.events[this.#next++];
  }

  #closes(): boolean {
    if (this.#stream.events[this.#next]?.type !== EVENT_ID.POP) return false;
    this.#next++;
    return true;
  }

  /** An empty value has no offset of its own, and takes that of the key before it. */
  #offset(start: number): number {
    if (start >= 0) this.#lastOffset = this.#stream.original(start);
    return this.#lastOffset;
  }

  #node(depth: number): Node {
    const event = this.#take() as ScalarEvent | MappingEvent | SequenceEvent | AliasEvent;
    if (event.type === EVENT_ID.ALIAS) return this.#alias(event, depth);
    const { text } = this.#stream;
    const sizeBefore = this.#builder.size;
    const deepestBefore = this.#deepest;
    this.#deepest = depth;
    const tag = event.tagStart < 0 ? undefined : text.slice(event.tagStart, event.tagEnd);
    const node = event.type === EVENT_ID.SCALAR ? this.#scalar(event, tag, depth) : this.#collection(event, depth);
    if (tag && !/^!(!(str|int|float|bool|null|map|seq))?$/.test(tag)) node.tag = tag;
    if (event.anchorStart >= 0) {
      const anchored = { node, size: this.#builder.size - sizeBefore, height: this.#deepest - depth };
      this.#anchors.set(text.slice(event.anchorStart, event.anchorEnd), anchored);
    }
    this.#deepest = Math.max(this.#deepest, deepestBefore);
    return node;
  }

  #alias(event: AliasEvent, depth: number): Node {
    const at = this.#offset(event.anchorStart - 1);
    const anchored = this.#anchors.get(this.#stream.text.slice(event.anchorStart, event.anchorEnd));
    if (!anchored) {
      const message = "This alias has no finished anchor above it. Define one, or quote a value that starts with *.";
      this.#builder.report("syntax/invalid", at, message);
      return scalar(null, at);
    }
    this.#builder.count(anchored.size, depth + anchored.height, at);
    this.#deepest = Math.max(this.#deepest, depth + anchored.height);
    return {
      ...anchored.node,
      at,
      keyAt: undefined,
      keyType: undefined,
      isKeyTypedIn11: undefined,
      aliasOf: anchored.node,
    };
  }

  #scalar(event: ScalarEvent, tag: string | undefined, depth: number): Scalar {
    const quoted = event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED;
    const at = this.#offset(event.valueStart - Number(quoted));
    const text = getScalarValue(this.#stream.text, event);
    this.#builder.count(1 + Math.floor(text.length / CHARACTERS_PER_VALUE), depth, at);
    const isTyped = tag ? /^!!(int|float|bool|null)$/.test(tag) : event.style === SCALAR_STYLE.PLAIN;
    const node = isTyped ? (this.#builder.dialect.plain ?? byDeclaredVersion)(text, this.#version) : scalar(text);
    node.at = at;
    const isInDoubt = isTyped && node.type === "string" && !this.#builder.dialect.plain && !this.#version;
    if (isInDoubt && isTypedIn11(text)) node.isTypedIn11 = true;
    return node;
  }

  #collection(event: MappingEvent | SequenceEvent, depth: number): Node {
    const at = this.#offset(event.start);
    this.#builder.count(1, depth, at);
    if (event.type === EVENT_ID.MAPPING) return this.#map(at, depth);
    const list: ListNode = { type: "list", items: [], at };
    while (!this.#closes()) list.items.push(this.#node(depth + 1));
    return list;
  }

  #map(at: number, depth: number): MapNode {
    const map: MapNode = { type: "map", entries: new Map(), at };
    const merged: Node[] = [];
    let hasMergeKey = false;
    while (!this.#closes()) {
      const key = this.#node(depth + 1);
      // A key is no value of its own.
      this.#builder.size--;
      const value = this.#node(depth + 1);
      const name = isScalar(key) ? key.text : compactText(key);
      if (
        name === "<<" &&
        !this.#builder.dialect.ignoresMergeKeys &&
        this.#builder.log.source.text[key.at ?? 0] === "<"
      ) {
        if (hasMergeKey) this.#builder.report("syntax/duplicate-key", key.at, REPEATED_MERGE, "warning");
        hasMergeKey = true;
        for (const source of value.type === "list" ? value.items : [value]) merged.push(source);
        continue;
      }
      if (name.charCodeAt(0) >= 0xa0) this.#checkIndentation(name, key);
      if (key.type === "map" && value.type === "null" && this.#builder.log.source.text.startsWith("{{", at))
        this.#builder.report("syntax/unquoted-template", at, UNQUOTED_TEMPLATE, "warning");
      value.keyAt = key.at;
      if (isScalar(key) && key.isTypedIn11) value.isKeyTypedIn11 = true;
      if (isScalar(key) && key.type !== "string") value.keyType = key.type;
      this.#builder.set(map, name, value);
    }
    for (const source of merged) this.#merge(map, source);
    return map;
  }

  /** Text pasted from a web page is often indented with no-break spaces, and then nests otherwise than it looks. */
  #checkIndentation(name: string, { at = 0 }: Node): void {
    if (!/^[\s\u200b]/.test(name) || this.#builder.log.source.text[at] !== name[0]) return;
    const message = "This key starts with a no-break or invisible space, which is no indentation. Use plain spaces.";
    this.#builder.report("syntax/odd-space", at, message, "warning");
  }

  #merge(map: MapNode, source: Node): void {
    if (source.type === "map") {
      for (const [key, value] of source.entries) if (!map.entries.has(key)) map.entries.set(key, value);
    } else this.#builder.report("syntax/invalid", source.at, "A merge key takes a map or a list of maps.");
  }
}
