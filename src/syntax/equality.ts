import { sha256 } from "../util/hash.ts";
import { isScalar, type Node, type Scalar } from "./node.ts";

/**
 * What two equal scalars share. Spelling is dropped (`0x10` is 16, `True` is true) except where a reader may keep it:
 * the digits of `1.10`, which may be a version, of `0644`, which may be octal, and of an integer too big for a double.
 */
export function scalarKey({ type, value, text, meaning, tag = "" }: Scalar): string {
  const keepsDigits =
    (type === "float" && /^[-+]?\d+\.\d+$/.test(text)) ||
    (type === "integer" && (/^[-+]?0\d/.test(text) || !Number.isSafeInteger(value)));
  return `${type}${tag}:${keepsDigits ? text.replace(/^\+|_/g, "") : (meaning ?? value)}`;
}

/** Equal as the runtime would load them: key order never counts, and list order only where it matters. */
export function isEqual(a: Node, b: Node): boolean {
  if (a === b) return true;
  if (a.type !== b.type || a.tag !== b.tag) return false;
  if (a.type === "map" && b.type === "map") {
    if (a.entries.size !== b.entries.size) return false;
    for (const [key, value] of a.entries) {
      const other = b.entries.get(key);
      if (!other || !isEqual(value, other)) return false;
    }
    return true;
  }
  if (a.type === "list" && b.type === "list") {
    if (a.items.length !== b.items.length) return false;
    if (a.items.every((item, index) => isEqual(item, b.items[index] as Node))) return true;
    return Boolean(a.unordered && b.unordered) && fingerprint(a) === fingerprint(b);
  }
  return isScalar(a) && isScalar(b) && ((a.text === b.text && a.value === b.value) || scalarKey(a) === scalarKey(b));
}

const LONGEST_INLINE = 200;
const fingerprints = new WeakMap<Node, string>();

/** Text that two nodes share exactly when they are equal. */
export function fingerprint(node: Node): string {
  if (isScalar(node)) return JSON.stringify(scalarKey(node));
  let print = fingerprints.get(node);
  if (print === undefined) {
    const parts =
      node.type === "list"
        ? node.items.map(fingerprint)
        : Array.from(node.entries, ([key, value]) => JSON.stringify(key) + fingerprint(value));
    if (node.type === "map" || node.unordered) parts.sort();
    const whole = `${node.type}${node.tag ?? ""}(${parts.join()})`;
    print = whole.length > LONGEST_INLINE ? sha256(whole) : whole;
    fingerprints.set(node, print);
  }
  return print;
}
