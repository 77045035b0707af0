// How the worker's JSON library, Jackson with its default settings, reads a file.
import { type Leniency, unknownKeyMessage } from "../../../syntax/conform.ts";
import type { Dialect } from "../../../syntax/dialect.ts";
import type { FindingLog } from "../../../syntax/finding.ts";
import { isScalar, keyOf, type Node, scalar } from "../../../syntax/node.ts";

export const JACKSON: Dialect = {
  format: "json",
  duplicates: "warning",
  refusesBom: true,
  refusesUtf16: true,
  ignoresTrailingText: true,
};

const SCALAR_FIELDS = ["string", "boolean", "integer", "float"];
const JAVA_INTEGER = /^[-+]?\d+$/;
const JAVA_DOUBLE = /^[-+]?((\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?[dDfF]?|NaN|Infinity)$/;

/** As Java trims: control characters go, and a no-break space stays. */
export function trim(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && text.charCodeAt(start) <= 0x20) start++;
  while (start < end && text.charCodeAt(end - 1) <= 0x20) end--;
  return text.slice(start, end);
}

export function jacksonLeniency(log: FindingLog): Leniency {
  return {
    coerce,
    nullField: "absent",
    unknownKey(key, value, known, path) {
      const message = `${unknownKeyMessage(key, known, path)} One unknown key makes the worker drop the whole file.`;
      log.error("schema/unknown-key", keyOf(value), message);
    },
  };
}

export function coerce(node: Node, wanted: Node["type"]): Node | undefined {
  if (!isScalar(node) || node.type === "null" || !SCALAR_FIELDS.includes(wanted)) return undefined;
  if (wanted === "string") return scalar(node.text);
  if (node.type === "string") return fromText(trim(node.text), wanted);
  if (node.type === "float" && wanted === "integer") return scalar(Math.trunc(Number(node.value)));
  return node.type === "integer" && wanted === "boolean" ? scalar(node.value !== 0) : undefined;
}

function fromText(text: string, wanted: Node["type"]): Node | undefined {
  if (text === "" || text === "null") return scalar(null);
  if (wanted === "boolean") {
    return /^(true|True|TRUE|false|False|FALSE)$/.test(text) ? scalar(text.toLowerCase() === "true") : undefined;
  }
  return (wanted === "integer" ? JAVA_INTEGER : JAVA_DOUBLE).test(text) ? scalar(Number.parseFloat(text)) : undefined;
}

/** A value that is read with no type, and then made text. A number passes through a double, so `1.10` becomes "1.1". */
export function untypedText(node: Node | undefined): Node | undefined {
  if (!isScalar(node) || node.type === "null") return undefined;
  if (node.type !== "float") return scalar(node.text, node.at);
  const value = Number(node.value);
  const isPlain = value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7);
  const digits = isPlain ? String(value) : value.toExponential().replace(/e\+?/, "E");
  return scalar(digits.replace(/^-?\d+(?=E|$)/, "$&.0"), node.at);
}
