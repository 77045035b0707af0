/** Strings, which may run to the end unclosed, and comments. */
const OPAQUE = /"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|`[^`]*`?|#.*/g;

/** A stream selector names no metric, so `up{job="a"} != "1"` is a slip in PromQL. */
const STREAM = String.raw`(?:^|\()\s*\{(?![^{}]*__name__)[^{}]+\}\s*(?:\[\w+\]\s*)?`;
const LINE_FILTER = String.raw`(?:\|[=~>]|![=~>])\s*(?:"|ip\s*\()`;
const STAGES = "json|logfmt|regexp|pattern|unpack|unwrap|line_format|label_format|decolorize|drop|keep";
const STAGE = String.raw`\|\s*(?:(?:${STAGES})\b|\w+\s*(?:[<>=]=?|=~|![=~])\s*["\d])`;
const FUNCTION = String.raw`(?<![\w:])(?:bytes_rate|bytes_over_time|rate_counter)\s*(?=\()`;
const SIGNS = new RegExp(`${STREAM}(?:${LINE_FILTER}|${STAGE})|${FUNCTION}${STREAM}`);

/** Whether this is surely Loki's LogQL. A query that is also valid PromQL is not told apart. */
export function isLogQL(text: string): boolean {
  if (!/(?:^|\()\s*[{#]/.test(text)) return false;
  return SIGNS.test(text.replace(OPAQUE, (part) => (part[0] === "#" ? "" : '"')));
}
