import type { Component, Context, FileModel, Kind } from "../../../model/kind.ts";
import { type Dialect, FORMATS, type Format, formatOf } from "../../../syntax/dialect.ts";
import { FindingLog } from "../../../syntax/finding.ts";
import { listNode, type Node, scalar } from "../../../syntax/node.ts";
import { described, map, oneOf, text, type ValuesOf } from "../../../syntax/shape.ts";
import type { Source } from "../../../syntax/source.ts";
import { relativeTo } from "../../../util/paths.ts";
import { splitComponents, unusedTypes } from "./components.ts";

const settings = {
  components: described(
    "Each component type, with the path of the list or map that holds them. Default: each file is one document.",
    map(text({ pattern: /^[^*[\]]+$/, expected: "a dotted path without wildcards" })),
  ),
  format: described("How to parse the files. Default: by their extension.", oneOf(...FORMATS, "text")),
};
type Settings = ValuesOf<typeof settings>;

const DIALECTS = new Map<Format, Dialect>(FORMATS.map((format) => [format, { format }]));

export const kind: Kind<Settings> = {
  rules: {
    "generic/duplicate-name": "Two components of one type in a file have the same name.",
    "generic/no-components": "No file of the target has the list or map that a component type is configured with.",
  },
  settings,
  checks: [],
  open: true,
  effect: "reload",

  async read(file, context) {
    const format = context.settings.format ?? formatOf(file) ?? "text";
    if (format === "text") return readText(file, context);
    const parsed = await context.files.parse(file, DIALECTS.get(format));
    const { source, roots, readable } = parsed;
    if (!readable) return { ...parsed, components: [] };
    const log = new FindingLog(source, parsed.findings);
    const layout = context.settings.components;
    const whole = roots.length === 1 ? (roots[0] as Node) : listNode([...roots], { documents: true });
    const components = (layout && splitComponents(roots, layout, context.keys, log)) ?? [
      document(source, whole, context),
    ];
    return { ...parsed, findings: log.findings, components };
  },

  crossCheck(models, { paths, settings: { components } }) {
    const isAllKnown = models.length === paths.length && models.every((model) => model.readable);
    return components && isAllKnown ? unusedTypes(models, components) : [];
  },
};

/** A file in no known format is compared as text, and a binary one by its digest. */
async function readText(file: string, context: Context<Settings>): Promise<FileModel> {
  const { source, problem } = await context.files.text(file);
  if (problem && problem.rule !== "syntax/encoding")
    return { source, readable: false, findings: [problem], components: [] };
  const binary = problem !== undefined || source.text.includes("\0");
  const content = binary ? `binary file ${await context.files.digest(file)}` : source.text.replaceAll("\r\n", "\n");
  return {
    source,
    readable: true,
    findings: [],
    components: [document(source, scalar(content), context)],
    skipped: [{ name: "syntax", reason: "not YAML, JSON or TOML; compared as text" }],
  };
}

function document(source: Source, value: Node, { root }: Context<Settings>): Component {
  return { type: "document", name: relativeTo(root, source.file), spot: { source, at: 0 }, value };
}
