import { type Node, scalar, textOf } from "../../../syntax/node.ts";
import { refined, type Shape, text } from "../../../syntax/shape.ts";
import { code } from "../../../util/words.ts";

/** Between scrapes, and between evaluations of rules. */
export const DEFAULT_INTERVAL = 60_000;

const DAY = 86_400_000;
const UNITS = Object.entries({ y: 365 * DAY, w: 7 * DAY, d: DAY, h: 3_600_000, m: 60_000, s: 1000, ms: 1 });
const GRAMMAR = new RegExp(`^(?=.)${UNITS.map(([unit]) => `(?:(\\d+)${unit})?`).join("")}$`);
/** Go counts nanoseconds in 63 bits. */
const LONGEST = 2 ** 63 / 1e6;

/** The milliseconds in a Prometheus duration; undefined for anything else. */
export function parseDuration(written: string): number | undefined {
  if (written === "0") return 0;
  const amounts = GRAMMAR.exec(written)?.slice(1);
  const total = amounts && UNITS.reduce((sum, [, size], index) => sum + Number(amounts[index] ?? 0) * size, 0);
  return total !== undefined && total < LONGEST ? total : undefined;
}

/** As Prometheus prints one: 90 seconds are `1m30s`, and years and weeks appear only when nothing is left over. */
export function formatDuration(milliseconds: number): string {
  let [printed, rest] = ["", milliseconds];
  for (const [unit, size] of UNITS) {
    if (rest < size || (size > DAY && rest % size !== 0)) continue;
    printed += `${Math.floor(rest / size)}${unit}`;
    rest %= size;
  }
  return printed || "0s";
}

/** Undefined when the duration is absent, invalid or zero, which all leave the default in force. */
export function spanOf(node: Node | undefined): number | undefined {
  return parseDuration(textOf(node) ?? "") || undefined;
}

export const duration: Shape = refined(text({ verbatim: true }), (node, log) => {
  const written = textOf(node) ?? "";
  const milliseconds = parseDuration(written);
  if (milliseconds !== undefined) return scalar(formatDuration(milliseconds));
  const advice = "Write whole numbers with the units y, w, d, h, m, s and ms, largest first, such as `1m30s`.";
  log.error("prometheus/duration", node, `${code(written)} is no duration that Prometheus can read. ${advice}`);
  return undefined;
});
