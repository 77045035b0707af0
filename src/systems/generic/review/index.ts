import type { Kind } from "../../../model/kind.ts";
import { readDocument } from "../../../plan/read/document.ts";
import { FORMATS } from "../../../syntax/dialect.ts";
import { described, map, oneOf, text, type ValuesOf } from "../../../syntax/shape.ts";
import { splitComponents, unusedTypes } from "./components.ts";

const settings = {
  components: described(
    "Each component type, with the path of the list or map that holds them. Default: each file is one document.",
    map(text({ pattern: /^[^*[\]]+$/, expected: "a dotted path without wildcards" })),
  ),
  format: described("How to parse the files. Default: by their extension.", oneOf(...FORMATS, "text")),
};
type Settings = ValuesOf<typeof settings>;

export const kind: Kind<Settings> = {
  rules: {
    "generic/duplicate-name": "Two components of one type in a file have the same name.",
    "generic/no-components": "No file of the target has the list or map that a component type is configured with.",
  },
  settings,
  checks: [],
  open: true,
  effect: "reload",

  read(file, context) {
    const { format, components: layout } = context.settings;
    return readDocument(file, context, {
      format,
      split: layout && ((roots, log) => splitComponents(roots, layout, context.keys, log)),
    });
  },

  crossCheck(models, { paths, settings: { components } }) {
    const isAllKnown = models.length === paths.length && models.every((model) => model.readable);
    return components && isAllKnown ? unusedTypes(models, components) : [];
  },
};
