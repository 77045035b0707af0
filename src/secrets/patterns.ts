// Secrets that give themselves away inside any text. Every repetition is bounded or unambiguous, so none backtracks.
import { assignedSecrets } from "./assignments.ts";
import { isReference } from "./references.ts";
import { PASSWORD_HASH, VENDOR_TOKEN, WEBHOOK } from "./vendors.ts";

export const MASK = "***";

const PRIVATE_KEY = /-----BEGIN [A-Z\d ]{0,40}PRIVATE KEY[A-Z ]{0,10}-----[\s\S]*?(-----END [A-Z\d ]{0,60}-----|$)/g;
/** Digits and a slash are a port and a path. Anything else up to an `@` is a password, even with a slash in it. */
const URL_PASSWORD = /(:\/\/[^\s:/'"`]{0,256}:)([^\s/'"`]{1,1024}|(?![\d$][\w${}]*\/)[^\s@'"`]{1,256})(?=@)/g;
/** Go's MySQL driver, and Oracle's. */
const DSN_PASSWORD = /((?<![\w.-])[\w.-]{1,64}:(?=\S{1,256}@(?:tcp|unix)\()|jdbc:oracle:\w+:\w+\/)(\S{1,256})(?=@)/g;
const CURL_PASSWORD =
  /(\bcurl\s(?:[^\n]|(?<=\\)\n){0,256}?(?<!\S)(?:-u|--user)[ =]{1,8}["']?[^\s:]{0,64}:["']?)((?<="[^\s"]{0,65})[^"\n]+|(?<='[^\s']{0,65})[^'\n]+|[^\s'"`]+)/g;
/** The clients whose flag for a password is one letter. */
const SHORT_FLAG =
  /(\b(?:(?:mysql|mariadb)\w{0,10}(?: [^\n|;&]{0,200}?)? -p|redis-cli(?: [^\n|;&]{0,200}?)? -a +|(?:sshpass|(?:docker|podman|registry) login)(?: [^\s|;&]{1,100}){0,6}? -p +))("[^"\n]{1,256}"|'[^'\n]{1,256}'|[^\s'"`]+)/g;
const URL_TOKEN = /(:\/\/)([\w-]{20,512}|(?=\w{0,19}\d)\w{16,19})(?=@)/g;
const SCHEME = /\b((?:Bearer|Basic) )((?=[a-z]{0,64}[\dA-Z._~+/=-][\w.~+/=-]{0,512}[\dA-Z=])[\w.~+/=-]{8,})/g;

/** Masks what is a secret by its shape, or by a name that the text gives it. */
export function maskByPattern(text: string): string {
  if (isOneShortWord(text)) return text;
  const shaped = maskByShape(text);
  let [masked, copied] = ["", 0];
  for (const [start, end] of assignedSecrets(shaped)) {
    masked += shaped.slice(copied, start) + MASK;
    copied = end;
  }
  return masked + shaped.slice(copied);
}

/** Masks only what is a secret under any name. */
export function maskByShape(text: string): string {
  const keepPrefix = (whole: string, prefix: string, secret: string): string =>
    isReference(secret.replace(/^"(.*)"$/, "$1")) ? whole : prefix + MASK;
  const withoutKeys = text.replace(PRIVATE_KEY, MASK);
  const withoutLogins = text.includes("@")
    ? withoutKeys.replace(URL_PASSWORD, keepPrefix).replace(DSN_PASSWORD, keepPrefix).replace(URL_TOKEN, keepPrefix)
    : withoutKeys;
  return withoutLogins
    .replace(CURL_PASSWORD, keepPrefix)
    .replace(SHORT_FLAG, keepPrefix)
    .replace(WEBHOOK, keepPrefix)
    .replace(SCHEME, keepPrefix)
    .replace(PASSWORD_HASH, MASK)
    .replace(VENDOR_TOKEN, (token, prefixed) => (prefixed && isName(token) ? token : MASK));
}

/** Most values are, and have none of the shapes. */
function isOneShortWord(text: string): boolean {
  return text.length < 6 || /^[\w.-]{0,15}$/.test(text);
}

/** `hf_model_revision_v2` only starts as a token does. */
function isName(token: string): boolean {
  return token.length < 80 && /^[a-z]+(?:[_./-](?:[a-z]+\d{0,2}|\d{1,4})){3,}$/.test(token);
}
