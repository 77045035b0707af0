// Durations as Rust's `humantime` reads them.
import { scalar, textOf } from "../../../../syntax/node.ts";
import { refined, type Shape, text } from "../../../../syntax/shape.ts";
import { code } from "../../../../util/words.ts";
import { isUnknown } from "./variables.ts";

export const SECOND = 1_000_000_000n;

/** Largest first, each with its spellings; the first is the one to print. */
const UNITS: readonly (readonly [bigint, string])[] = [
  [31_557_600n * SECOND, "y yr yrs year years"],
  [2_630_016n * SECOND, "M month months"],
  [604_800n * SECOND, "w wk wks week weeks"],
  [86_400n * SECOND, "d day days"],
  [3600n * SECOND, "h hr hrs hour hours"],
  [60n * SECOND, "m min mins minute minutes"],
  [SECOND, "s sec secs second seconds"],
  [1_000_000n, "ms msec millis"],
  [1000n, "us µs usec"],
  [1n, "ns nsec nanos"],
];
const SIZES = new Map(UNITS.flatMap(([size, names]) => names.split(" ").map((name) => [name, size] as const)));
const SPAN = /(\d[\d\s]{0,40})(?:\.([\d\s]{1,40}))?([a-zA-Zµ]+)\s*/gy;

export function nanosecondsOf(written: string): bigint | undefined {
  if (written === "0") return 0n;
  const spans = written.trimStart();
  let [total, read] = [0n, 0];
  for (const [span, whole = "", fraction = "", unit = ""] of spans.matchAll(SPAN)) {
    const size = SIZES.get(unit);
    const scale = 10n ** BigInt(fraction.replace(/\s/g, "").length);
    const scaled = BigInt((whole + fraction).replace(/\s/g, "")) * (size ?? 0n);
    // A fraction of an hour or more must come to whole seconds, and any other to whole nanoseconds.
    if (!size || scaled % (scale * (size >= 3600n * SECOND ? SECOND : 1n)) !== 0n) return undefined;
    total += scaled / scale;
    read += span.length;
  }
  return read > 0 && read === spans.length && total < 2n ** 64n * SECOND ? total : undefined;
}

/** In the largest unit that it fills exactly, so that `60s` and `1m` are one value. */
function spell(nanoseconds: bigint): string {
  const [size, names] = (nanoseconds > 0n && UNITS.find(([unit]) => nanoseconds % unit === 0n)) || [SECOND, "s"];
  return `${nanoseconds / size}${names.split(" ")[0]}`;
}

export const duration: Shape<string> = refined(text(), (node, log) => {
  const written = textOf(node) ?? "";
  if (isUnknown(written)) return undefined;
  const nanoseconds = nanosecondsOf(written);
  if (nanoseconds !== undefined) return scalar(spell(nanoseconds));
  log.error(
    "schema/value",
    node,
    `${code(written)} is no duration. Write one such as \`500ms\`, \`10s\` or \`1h 30m\`.`,
  );
  return undefined;
});
