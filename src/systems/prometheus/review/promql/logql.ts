/** Strings, which may run to the end unclosed, and comments. */
const OPAQUE = /"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|`[^`]*`?|#.*/g;

const STAGES = "json|logfmt|regexp|pattern|unpack|unwrap|line_format|label_format|decolorize|drop|keep";
const SIGNS = new RegExp(
  [
    // A line filter, a stage or a label filter, straight after a stream selector.
    String.raw`\}\s*(?:\[\w+\]\s*)?(?:\|[=~>]|![=~>])\s*(?:"|ip\s*\()`,
    String.raw`\}\s*(?:\[\w+\]\s*)?\|\s*(?:(?:${STAGES})\b|\w+\s*(?:=~?|![=~])\s*")`,
    String.raw`\|\s*unwrap\s+\w`,
    String.raw`(?<![\w:])(?:bytes_rate|bytes_over_time|rate_counter)\s*\(\s*\{`,
  ].join("|"),
);

/** A stream selector has no metric's name before it, so `up{job="a"} != "1"` is a slip in PromQL. */
const STREAM = /(?:^|\()\s*\{/;

/** Whether this is surely Loki's LogQL. A query that is also valid PromQL is not told apart. */
export function isLogQL(text: string): boolean {
  if (!/\||![=~>]\s*(?:["`]|ip)|bytes_|rate_counter/.test(text)) return false;
  const outline = text.replace(OPAQUE, (part) => (part[0] === "#" ? "" : '"'));
  return STREAM.test(outline) && SIGNS.test(outline);
}
