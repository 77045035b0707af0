import { type Shape, text } from "./shape.ts";

const MILLISECONDS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };

/** A duration in pipegate's own settings. Runtimes' files have their own grammars. */
export const duration: Shape<string> = text({
  pattern: /^(\d+(\.\d+)?(ms|s|m|h))+$/,
  expected: "a duration with a unit, such as 500ms, 30s, 5m or 1h",
  verbatim: true,
});

export function millisecondsOf(written: string): number {
  const spans = [...written.matchAll(/([\d.]+)([a-z]+)/g)];
  return spans.reduce((total, [, amount, unit = ""]) => total + Number(amount) * (MILLISECONDS[unit] ?? 0), 0);
}
