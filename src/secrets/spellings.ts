import querystring from "node:querystring";

const inJson = (text: string): string => JSON.stringify(text).slice(1, -1);
const byCode = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
const inAscii = (text: string): string => inJson(text).replace(/[^ -~]/g, byCode);

/** As JavaScript, Go, Python and PHP write it. */
const JSON_STYLES = [
  inJson,
  (text: string): string => inJson(text).replace(/[<>&]/g, byCode),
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
