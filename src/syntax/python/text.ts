import type { Scalar } from "../node.ts";

/** Python's `str()` of a scalar. */
export function pythonText({ type, value, text }: Scalar): string {
  if (type === "null") return "None";
  if (type === "boolean") return value ? "True" : "False";
  if (type === "float") return floatText(value as number);
  if (type === "string") return text;
  return Number.isSafeInteger(value) ? String(value) : text.replace(/^\+|_/g, "");
}

export function floatText(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  if (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e16) return value.toExponential().replace(/(?<=e[-+])\d$/, "0$&");
  return Number.isInteger(value) ? `${value}.0` : String(value);
}
