import { publishedPath, type Release } from "../../../model/release.ts";
import { comparableValue } from "../../../plan/diff/documents.ts";
import { diffFields } from "../../../plan/diff/fields.ts";
import { decode } from "../../../syntax/decode.ts";
import { fromPlain, listNode, type Node, scalar, textOf, toPlain } from "../../../syntax/node.ts";
import { parse } from "../../../syntax/parse.ts";
import { formatPath, PathPattern } from "../../../syntax/path.ts";
import { code, codeList } from "../../../util/words.ts";

/** Where the content that a node reports differs from a file's. Defaults that the target's schema declares do not count. */
export async function contentDifference(
  reported: Node,
  name: string,
  release: Release,
  ignore: readonly string[],
): Promise<string | undefined> {
  const { target, models, context } = release.reading;
  const model = models.find(({ source }) => publishedPath(release, source.file) === name);
  const text = textOf(reported);
  if (!model?.roots)
    return text?.trimEnd() === model?.source.text.trimEnd() ? undefined : `Its ${code(name)} has other text.`;
  const live = text === undefined ? [reported] : (await parse(decode(name, Buffer.from(text)))).roots;

  let fillDefaults = (_value: unknown): unknown => undefined;
  if (target.schema !== undefined && context.files.has(target.schema)) {
    const [{ compileSchema }, { loadSchemaFiles }] = await Promise.all([
      import("../../../plan/check/schema-compiler.ts"),
      import("../../../plan/check/schema-files.ts"),
    ]);
    fillDefaults = compileSchema(await loadSchemaFiles(context.files, target.schema), { useDefaults: true });
  }
  const loaded = (roots: readonly Node[]): Node => {
    const values = roots.map((root) => toPlain(keepingDigits(root)));
    for (const value of values) fillDefaults(value);
    return comparableValue(
      { value: values.length === 1 ? fromPlain(values[0]) : listNode(values.map(fromPlain)) },
      target.unordered,
    );
  };
  const ignored = ignore.map((pattern) => new PathPattern(pattern));
  const edits = diffFields(loaded(model.roots), loaded(live), target.keys).filter(
    ({ path }) => !ignored.some((pattern) => pattern.covers(path)),
  );
  if (edits.length === 0) return undefined;
  return `Its ${code(name)} differs${
    edits[0]?.path.length
      ? ` at ${codeList(
          edits.map(({ path }) => formatPath(path)),
          "and",
          4,
        )}`
      : ""
  }.`;
}

/** Numbers compare by value, since a runtime prints `1.50` as `1.5`; but an integer too big for a double keeps its digits. */
function keepingDigits(node: Node): Node {
  if (node.type === "list") return listNode(node.items.map(keepingDigits));
  if (node.type === "map")
    return { ...node, entries: new Map(Array.from(node.entries, ([key, value]) => [key, keepingDigits(value)])) };
  return node.type === "integer" && !Number.isSafeInteger(node.value) ? scalar(node.text) : node;
}
