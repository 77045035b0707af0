import { floatText } from "../../../../syntax/python/text.ts";
import { is, type Value } from "./values.ts";

/** Python's `str()`. */
export function stringOf(value: Value | undefined): string | undefined {
  if (typeof value === "string" || typeof value === "bigint") return String(value);
  if (typeof value === "number") return floatText(value);
  if (typeof value === "boolean") return value ? "True" : "False";
  return value === null ? "None" : is("path", value) ? value.text : undefined;
}

/** Python's `format()`, for the specifications that names and paths use: `03d` and `.2f`. */
export function formatted(value: Value | undefined, specification: string): string | undefined {
  if (specification === "" || (specification === "s" && typeof value === "string")) return stringOf(value);
  const width = /^(?:0(\d\d?))?d?$/.exec(specification);
  if (width && typeof value === "bigint" && value >= 0n) return String(value).padStart(Number(width[1] ?? 0), "0");
  const places = /^\.(\d)f$/.exec(specification)?.[1];
  if (places === undefined || typeof value !== "number" || !(Math.abs(value) < 1e15)) return undefined;
  // Python rounds an exact half to the even digit, and JavaScript away from zero.
  const isHalf = new RegExp(`\\.\\d{${places}}50*$`).test(value.toFixed(60));
  return isHalf ? undefined : value.toFixed(Number(places));
}

/** Python's `str.format()`, for fields that are plain names or positions. */
export function fillTemplate(template: string, lookUp: (field: string) => Value | undefined): string | undefined {
  let [position, isKnown] = [0, true];
  const filled = template.replace(/\{\{|\}\}|\{(\w*)(?::([^{}]*))?\}|[{}]/g, (written, field?: string, spec = "") => {
    if (field === undefined && written.length === 2) return written.charAt(0);
    const text = field === undefined ? undefined : formatted(lookUp(field || String(position++)), spec);
    isKnown &&= text !== undefined;
    return text ?? "";
  });
  return isKnown ? filled : undefined;
}
