// The `params` of a stage: which values it reads, from which files.
import picomatch from "picomatch/posix.js";
import { entriesOf, isScalar, itemsOf, keyOf, mapNode, type Node, scalar } from "../../../syntax/node.ts";
import { pythonText } from "../../../syntax/python/text.ts";
import { cached } from "../../../util/collections.ts";
import { code, didYouMean } from "../../../util/words.ts";
import { DEFAULT_PARAMS } from "./config.ts";
import { type ResolvedPath, resolvePath } from "./paths.ts";
import type { FileReading } from "./reading.ts";

export interface ParameterFile extends ResolvedPath {
  at: number | undefined;
  /** Absent when the stage reads the whole file. */
  keys?: Node[];
}

/** The entries of a `params` list, merged by file. */
export function parameterFiles(params: Node | undefined, wdir: string): ParameterFile[] {
  const files = new Map<string, ParameterFile>();
  const add = (name: string, keys: readonly Node[], at: number | undefined): void => {
    const resolved = resolvePath(wdir, name);
    const file = cached(files, resolved.path, () => ({ ...resolved, at, keys: [] }));
    if (keys.length === 0) file.keys = undefined;
    for (const key of keys) file.keys?.push(key);
  };
  for (const entry of itemsOf(params)) {
    if (isScalar(entry)) add(DEFAULT_PARAMS, [entry], entry.at);
    for (const [name, keys] of entriesOf(entry)) add(name, itemsOf(keys), keyOf(keys));
  }
  return [...files.values()];
}

/** The values that the stage reads from one file; just their keys when git does not have the file. */
export async function parameterValues(
  reading: FileReading,
  { path, inside, keys }: ParameterFile,
  runs: boolean,
): Promise<Node | undefined> {
  const written = keys?.filter(isScalar);
  if (!inside || !reading.consult(path)) return mapNode((written ?? []).map(({ text }) => [text, scalar(null)]));
  const document = await reading.document(path);
  if (!document || !written) return document && asLoaded(document);
  const isComposed = (await reading.config()).hydra?.params === path;
  return mapNode(
    written.flatMap((key) => {
      const found = select(document, key.text);
      if (found.length === 0 && isComposed) reading.unknowns.add(key.text);
      else if (found.length === 0 && runs) {
        const advice = () =>
          didYouMean(key.text, siblingsOf(document, key.text)) || " Add it there, or remove it here.";
        reading.shared.add(key, {
          rule: "dvc/missing-param",
          cause: `${path}:${key.text}`,
          message: () =>
            `${code(path)} has no parameter ${code(key.text)}, so the stage fails when it runs.${advice()}`,
        });
      }
      return found.map(([name, value]) => [name, asLoaded(value)] as const);
    }),
  );
}

type Match = readonly [dottedKey: string, value: Node];

/** The values under a dotted key, each step of which may be a glob. */
export function select(document: Node, key: string): Match[] {
  let matches: Match[] = [["", document]];
  for (const step of key.split(".")) {
    const found = matches.flatMap(step === "**" ? withDescendants : (match) => childrenMatching(match, step));
    matches = [...new Map(found)];
  }
  return matches;
}

function childrenMatching(match: Match, step: string): Match[] {
  const [name, node] = match;
  if (/[*?[]/.test(step)) {
    const glob = picomatch.makeRe(step, { bash: true, dot: true, nobrace: true, noext: true, nonegate: true });
    return childrenOf(node).flatMap(([key, value]) => (glob.test(key) ? [[below(name, key), value] as const] : []));
  }
  const value =
    node.type === "list" ? node.items.at(/^-?\d+$/.test(step) ? Number(step) : Infinity) : entriesOf(node).get(step);
  return value ? [[below(name, step), value]] : [];
}

function withDescendants(match: Match): Match[] {
  const found = [match];
  for (const [name, node] of found) for (const [key, value] of childrenOf(node)) found.push([below(name, key), value]);
  return found;
}

function childrenOf(node: Node): Match[] {
  return node.type === "list" ? node.items.map((item, index) => [String(index), item]) : [...entriesOf(node)];
}

function below(name: string, key: string): string {
  return name === "" ? key : `${name}.${key}`;
}

function* siblingsOf(document: Node, key: string): Generator<string> {
  for (const [name] of select(document, key.replace(/(?<=^|\.)[^.]*$/, "*"))) yield name;
}

const loaded = new WeakMap<Node, Node>();

/** DVC compares numbers, so `0.10` is `0.1`. */
function asLoaded(node: Node): Node {
  if (isScalar(node))
    return node.type === "float" || node.type === "integer" ? { ...node, text: pythonText(node) } : node;
  const value =
    loaded.get(node) ??
    (node.type === "list"
      ? { ...node, items: node.items.map(asLoaded) }
      : mapNode(Array.from(node.entries, ([key, item]) => [key, asLoaded(item)])));
  loaded.set(node, value);
  return value;
}
