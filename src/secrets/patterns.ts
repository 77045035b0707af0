// Secrets that give themselves away inside any text. Every repetition is bounded or unambiguous, so none backtracks.
import { isSecretName } from "./names.ts";

export const MASK = "***";

const PRIVATE_KEY = /-----BEGIN [A-Z ]{0,40}PRIVATE KEY[A-Z ]{0,10}-----[\s\S]*?(-----END [A-Z ]{0,60}-----|$)/g;
/** Digits and a slash are a port and a path. Anything else up to an `@` is a password, even with a slash in it. */
const URL_PASSWORD = /(:\/\/[^\s:/'"`]{0,256}:)([^\s/'"`]{1,1024}|(?![\d$][\w${}]*\/)[^\s@'"`]{1,256})(?=@)/g;
/** Go's MySQL driver, and Oracle's. */
const DSN_PASSWORD = /((?<![\w.-])[\w.-]{1,64}:(?=\S{1,256}@(?:tcp|unix)\()|jdbc:oracle:\w+:\w+\/)(\S{1,256})(?=@)/g;
const CURL_PASSWORD = /(\bcurl\s[^\n]{0,256}?(?<!\S)(?:-u|--user)[ =]["']?[^\s:]{1,64}:)([^\s'"`]+)/g;
const URL_TOKEN = /(:\/\/)([\w-]{20,512})(?=@)/g;
const WEBHOOK =
  /(hooks\.slack\.com\/(?:services|workflows|triggers)\/|discord(?:app)?\.com\/api\/webhooks\/|\.webhook\.office\.com\/)([^\s'"`]+)/g;
const SCHEME = /\b((?:Bearer|Basic) )((?=[a-z]{0,64}[\dA-Z._~+/=-][\w.~+/=-]{0,512}[\dA-Z=])[\w.~+/=-]{8,})/g;
const TOKEN = new RegExp(
  `(?<![\\w-])(${[
    "gh[pousr]_\\w{20,}",
    "github_pat_\\w{20,}",
    "glpat-[\\w-]{20,}",
    "xox[abeprs]-[\\w-]{11,}",
    "(?:AKIA|ASIA)[A-Z\\d]{16}",
    "AIza[\\w-]{35}",
    "sk-(?=[a-z-]{0,64}[A-Z\\d])[\\w-]{20,}",
    "[sr]k_(?:live|test)_\\w{16,}",
    "(?:npm|hf)_[A-Za-z\\d]{30,}",
    "SG\\.[\\w-]{16,64}\\.[\\w-]{16,}",
    "eyJ[\\w-]{8,}\\.[\\w-]{8,}\\.[\\w-]*",
  ].join("|")})`,
  "g",
);

/** What may lead up to a secret. The first group of each is the name that decides whether it does. */
const LEADS = [
  /(?<![\w.-])(--[\w-]{1,64}) +(?!-)/, // --token x
  /<([\w.:-]{1,100})>/, // <password>x
  /\$\{(\w{1,100}):-/, // ${PASSWORD:-x}
  /(?<![\w.-])(IDENTIFIED BY|identified by|[\w.-]{1,100}) +(?=')/, // PASSWORD 'x'
  /(?<![\w.-])([\w.-]{1,100})(?:\\?["'])?[ \t]{0,40}(?:=>|=(?!=)|:(?=[ \t\\"']))[ \t]{0,40}/, // password=x, "token": x
  /(?<![\w./:@{-])([\w.-]{1,100}):(?![/:]|v?\d[\d.]*\b|latest\b)/, // X-Api-Key:x, but no host's port or image's tag
];
const LEAD = new RegExp(LEADS.map(({ source }) => source).join("|"), "g");

/** The first group that matches is the value. A quote that nothing closes runs to the end. */
const QUOTED = /'([^']*(?:''[^']*)*)|"([^"\\]*(?:\\.[^"\\]*)*)|\\"(.*?)(?:\\"|$)/dmy;
const WORD =
  /(?:(?:Bearer|Basic|Token|ApiKey) )?(\$?\{\{[^{}]{0,512}\}\}|\$\{[^}]{0,512}\}|\$\(\w{1,100}\)|[^\s;&'"`]+?(?=[,)}]{0,8}(?:[\s;&'"`]|<\/|$)|,[\w.]{1,64}=))/dy;
const LINE_START = /(^|\n)[ \t]*(- |export )?$/;
const REST_OF_LINE = /(?:(?:Bearer|Basic|Token|ApiKey) )?(.*\S)/dy;

/** `${VAR}`, `${env:VAR}`, `$VAR`, `$(VAR)` and `{{ var }}` name a secret without holding it. */
export function isReference(text: string): boolean {
  return /^((Bearer|Basic) )?(\$\{((oc\.)?env:)?[\w.]+(:?-|:?\?[^}]*)?\}|\$[A-Z_][A-Z\d_]*|\$\(\w+\)|\$?\{\{[^{}]*\}\})$/.test(
    text.trim(),
  );
}

export function maskByPattern(text: string): string {
  // Most values are a single word, and have none of the shapes.
  if (text.length < 6 || /^[\w.-]{0,15}$/.test(text)) return text;
  const keepPrefix = (whole: string, prefix: string, secret: string): string =>
    isReference(secret) ? whole : prefix + MASK;
  const shaped = text
    .replace(PRIVATE_KEY, MASK)
    .replace(URL_PASSWORD, keepPrefix)
    .replace(DSN_PASSWORD, keepPrefix)
    .replace(CURL_PASSWORD, keepPrefix)
    .replace(URL_TOKEN, keepPrefix)
    .replace(WEBHOOK, keepPrefix)
    .replace(SCHEME, keepPrefix)
    .replace(TOKEN, MASK);
  return maskAssignments(shaped);
}

function maskAssignments(text: string): string {
  const hasLines = text.includes("\n");
  let [masked, copied] = ["", 0];
  for (const match of text.matchAll(LEAD)) {
    const { 0: lead, index } = match;
    const name = match.slice(1).find(Boolean) ?? "";
    const isQuerySecret = /^(sig|signature|key)$/i.test(name) && /[?&]/.test(text[index - 1] ?? "");
    if (index < copied || !(isSecretName(name) || isQuerySecret || /^identified by$/i.test(name))) continue;
    // In a file of settings, a value is the rest of its line.
    const ownsLine = hasLines && /[=:]\s*$/.test(lead) && LINE_START.test(text.slice(Math.max(0, index - 80), index));
    const from = index + lead.length;
    const [start, end] = spanAt(QUOTED, text, from) ?? spanAt(ownsLine ? REST_OF_LINE : WORD, text, from) ?? [0, 0];
    if (start === end || isReference(text.slice(start, end))) continue;
    masked += text.slice(copied, start) + MASK;
    copied = end;
  }
  return masked + text.slice(copied);
}

function spanAt(value: RegExp, text: string, from: number): [number, number] | undefined {
  value.lastIndex = from;
  return value.exec(text)?.indices?.slice(1).find(Boolean);
}
