// How Prometheus's YAML decoder reads values, and the pieces from which the shapes of its files are built.
import { conform, type Leniency } from "../../../syntax/conform.ts";
import type { Dialect } from "../../../syntax/dialect.ts";
import { withEntry } from "../../../syntax/edit.ts";
import type { FindingLog } from "../../../syntax/finding.ts";
import { entriesOf, fromPlain, keyOf, type Node, type Scalar, scalar } from "../../../syntax/node.ts";
import { type Fields, integer, map, object, refined, type Shape, text } from "../../../syntax/shape.ts";
import { yaml11, yaml12 } from "../../../syntax/yaml-scalar.ts";
import { closest, code, didYouMean } from "../../../util/words.ts";
import { duration } from "./duration.ts";

export const DIALECT: Dialect = { format: "yaml", plain };

export const LENIENCY: Leniency = {
  nullField: "kept",
  coerce(node, wanted) {
    if (node.type === "null" && wanted === "string") return scalar("");
    return node.type === "float" && wanted === "integer" ? scalar(Math.trunc(node.value as number)) : undefined;
  },
};

/** YAML 1.1, with `y`, `n` and `1e6` as well. */
function plain(written: string): Scalar {
  if (/^[yYnN]$/.test(written)) return { ...scalar(/y/i.test(written)), text: written };
  return /^[-+]?[\d.]+[eE][-+]?\d+$/.test(written) ? yaml12(written) : yaml11(written);
}

export const string = text({ verbatim: true });
export const nonEmpty = text({ verbatim: true, pattern: /^./s, expected: "text that is not empty" });
export const count = integer({ min: 0 });

export const labels: Shape = refined(map(string), (node, log) => {
  for (const [name, value] of entriesOf(node)) checkName(name, /^[a-zA-Z_]\w*$/, keyOf(value), log);
  return undefined;
});

/** Prometheus 3 takes any UTF-8 as a name. */
export function checkName(name: string, classic: RegExp, at: number | undefined, log: FindingLog): void {
  if (name === "") log.error("schema/value", at, "A name must not be empty.");
  else if (!classic.test(name)) {
    const message = `Prometheus 2 refuses the name ${code(name)}. Use letters, digits and _, unless you run version 3.`;
    log.warning("prometheus/version-dependent", at, message);
  }
}

/** A map of known keys. Prometheus refuses any other, but a later release may have it, so it is still compared. */
export function block(fields: Fields, check?: (node: Node, log: FindingLog) => void): Shape {
  const known = Object.keys(fields);
  return refined(object(fields, { open: true }), (node, log) => {
    let loaded = node;
    for (const [key, value] of entriesOf(node)) {
      const field = Object.hasOwn(fields, key) ? fields[key] : undefined;
      if (!field) reportKey(key, value, known, log);
      else if (value.type === "null") loaded = withEntry(loaded, key, loadedForNull(key, value, field, log));
    }
    check?.(loaded, log);
    return loaded;
  });
}

/** A key without a value resets text or a Boolean to its zero, whatever the default. Elsewhere it is as good as absent. */
function loadedForNull(key: string, { at, keyAt }: Node, field: Shape, log: FindingLog): Node | undefined {
  if (field.required) log.error("schema/required", keyAt, `${code(key)} needs a value.`);
  if (field.default === undefined) return undefined;
  const zero =
    field.type === "boolean" ? false : field.type === "string" && field.refine !== duration.refine ? "" : undefined;
  const loaded = conform(fromPlain(zero ?? field.default), field, log, LENIENCY);
  return loaded && { ...loaded, at, keyAt };
}

function reportKey(key: string, value: Node, known: readonly string[], log: FindingLog): void {
  // Discovery mechanisms differ from build to build, and their names are too short to tell a new one from a slip.
  const isDiscovery = key.endsWith("_sd_configs");
  const meant = isDiscovery ? undefined : closest(key, known, 1);
  if (meant !== undefined) {
    const message = `Prometheus refuses the key ${code(key)}. Did you mean ${code(meant)}?`;
    log.error("prometheus/misspelled-key", keyOf(value), message);
  } else {
    const advice =
      didYouMean(key, known) || " Check its indentation. If your version has it, lower this rule in `policy.rules`.";
    const message = `Prometheus 3.14 has no key ${code(key)} here, and refuses keys that it does not know.${advice}`;
    log.add(isDiscovery ? "warning" : "error", "prometheus/unknown-key", keyOf(value), message);
  }
}

/** The same shape for each of some keys, given as one text with spaces between them. */
export function each(keys: string, shape: Shape): Fields {
  return Object.fromEntries(keys.split(/\s+/).map((key) => [key, shape]));
}
