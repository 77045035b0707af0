import querystring from "node:querystring";
import { unicodeEscape } from "../util/words.ts";

const inJson = (text: string): string => JSON.stringify(text).slice(1, -1);
const inAscii = (text: string): string => inJson(text).replace(/[^ -~]/g, unicodeEscape);

/** As JavaScript, Go, Python and PHP write it. */
const JSON_STYLES = [
  inJson,
  (text: string): string => inJson(text).replace(/[<>&]/g, unicodeEscape),
  inAscii,
  (text: string): string => inAscii(text).replaceAll("/", "\\/"),
];

const HTML_STYLES: Record<string, string>[] = [
  { '"': "quot", "'": "#39" },
  { '"': "quot", "'": "#x27" },
  { '"': "#34", "'": "#39" },
].map((quotes) => ({ "&": "amp", "<": "lt", ">": "gt", ...quotes }));

/** The ways in which a program may quote a value that it was given. */
export function spellingsOf(value: string): string[] {
  return [
    value,
    value.trim(),
    ...value.split(/\s*[\r\n]\s*/),
    // A message may quote it, and the reply then escape that message.
    ...JSON_STYLES.flatMap((style) => [style(value), style(inJson(value))]),
    ...HTML_STYLES.map((entities) => value.replace(/[&<>"']/g, (sign) => `&${entities[sign]};`)),
    querystring.escape(value),
    String(new URLSearchParams({ "": value })).slice(1),
  ];
}
