// Secrets that give themselves away inside any text. Every repetition is bounded or unambiguous, so none backtracks.
import { isSecretName } from "./names.ts";

export const MASK = "***";

const PRIVATE_KEY = /-----BEGIN [A-Z ]{0,40}PRIVATE KEY[A-Z ]{0,10}-----[\s\S]*?(-----END [A-Z ]{0,60}-----|$)/g;
const URL_PASSWORD = /(:\/\/[^\s:/@'"`]{0,256}:)([^\s/'"`]{1,1024})(?=@)/g;
const URL_TOKEN = /(:\/\/)([\w-]{20,512})(?=@)/g;
const WEBHOOK =
  /(hooks\.slack\.com\/(?:services|workflows|triggers)\/|discord(?:app)?\.com\/api\/webhooks\/|\.webhook\.office\.com\/)([^\s'"`]+)/g;
const SCHEME = /\b((?:Bearer|Basic) )((?=[a-z]{0,64}[\dA-Z._~+/=-][\w.~+/=-]{0,512}[\dA-Z=])[\w.~+/=-]{8,})/g;
const TOKEN = new RegExp(
  `(?<![\\w-])(${[
    "gh[pousr]_\\w{20,}",
    "github_pat_\\w{20,}",
    "glpat-[\\w-]{20,}",
    "xox[abeprs]-[\\w-]{10,}",
    "(?:AKIA|ASIA)[A-Z\\d]{16}",
    "AIza[\\w-]{35}",
    "sk-[\\w-]{20,}",
    "[sr]k_(?:live|test)_\\w{16,}",
    "(?:npm|hf)_[A-Za-z\\d]{30,}",
    "SG\\.[\\w-]{16,64}\\.[\\w-]{16,}",
    "eyJ[\\w-]{8,}\\.[\\w-]{8,}\\.[\\w-]*",
  ].join("|")})`,
  "g",
);

/** A name and what joins it to a value: `password=`, `'sasl.password' = `, `"token": `, `PASSWORD ` before a quote, `--token `. */
const ASSIGNMENT =
  /(?<![\w.-])(?:(--[\w-]{1,64}) +(?!-)|([\w.-]{1,100})(?:\\?["']?[ \t]{0,40}(?:=>|=(?!=)|:(?![/:-]))[ \t]{0,40}| +(?=')))/g;
const VALUE = /'((?:[^']|'')*)'|"((?:[^"\\]|\\.)*)"|(?:Bearer |Basic )?(\$\{[^}]{0,512}\}|[^\s;&,'"`)]+)/y;

/** `${VAR}`, `$VAR` and `{{ var }}` name a secret without holding it. */
export function isReference(text: string): boolean {
  return /^((Bearer|Basic) )?(\$\{[\w.]+(:?-)?\}|\$[A-Z_][A-Z\d_]*|\$?\{\{[^{}]*\}\})$/.test(text.trim());
}

export function maskShapes(text: string): string {
  if (text.length < 6) return text;
  const keepPrefix = (whole: string, prefix: string, secret: string): string =>
    isReference(secret) ? whole : prefix + MASK;
  const shaped = text
    .replace(PRIVATE_KEY, MASK)
    .replace(URL_PASSWORD, keepPrefix)
    .replace(URL_TOKEN, keepPrefix)
    .replace(WEBHOOK, keepPrefix)
    .replace(SCHEME, keepPrefix)
    .replace(TOKEN, MASK);
  return maskAssignments(shaped);
}

function maskAssignments(text: string): string {
  let [masked, copied] = ["", 0];
  for (const { 0: lead, 1: flag, 2: name, index } of text.matchAll(ASSIGNMENT)) {
    const key = flag ?? name ?? "";
    const isQuerySecret = /^(sig|signature|key)$/i.test(key) && /[?&]/.test(text[index - 1] ?? "");
    if (index < copied || !(isSecretName(key) || isQuerySecret)) continue;
    VALUE.lastIndex = index + lead.length;
    const [written = "", single, double, bare] = VALUE.exec(text) ?? [];
    const secret = single ?? double ?? bare;
    if (!secret || isReference(secret)) continue;
    const start = index + lead.length + written.length - secret.length - (bare === undefined ? 1 : 0);
    masked += text.slice(copied, start) + MASK;
    copied = start + secret.length;
  }
  return masked + text.slice(copied);
}
