// The ways to name a secret without holding it. One with a fallback may hold it after all, and is no reference.

const PROVIDERS =
  /(?:oc\.)?env|sys|file|dir|directory|vault|secrets?|secretsmanager|ssm|sm|kms|aws[\w-]{0,20}|gcp[\w-]{0,20}|azure[\w-]{0,20}|keyvault|k8s|s3/
    .source;

/** What is filled in wherever it stands in a text. */
const PLACEHOLDERS = [
  new RegExp(`\\$\\{(?:${PROVIDERS}):(?:(?!:-)[\\w./#:@-]){1,256}\\}`),
  /\$\{[\w.]{1,256}(?::?-|:?\?[^{}]{0,256})?\}/,
  /\$[A-Z_][A-Z\d_]{0,100}(?!\w)/,
  /\$\((?:\w{1,100}|(?:cat |< ?)[\w./-]{1,256})\)/,
  /\$?\{\{(?!-? ?["'])(?:(?!default[ (]+["'][^"'])[^{}]){1,512}\}\}/,
  /\$__(?:env|file|vault)\{[^{}]{1,256}\}/, // Grafana
  /<%=[^<%]{1,256}%>|#\{ENV[^{}]{1,100}\}/, // Ruby
  /%\(\w{1,100}\)s|%[A-Z_]{2,100}%|\(\([\w./-]{1,100}\)\)/, // Python, Windows, Concourse
  /[@%]\{[\w.:]{1,100}\}|\{(?:\$|env\.)\w{1,100}\}|SECRET\[[\w./-]{1,100}\]|<path:[^\s<>]{1,256}>/, // Telegraf, Caddy, Vector, Argo CD
];
export const PLACEHOLDER = PLACEHOLDERS.map(({ source }) => source).join("|");

/** What is looked up when it is the whole value. */
const ADDRESSES = [
  /(?:ref\+\w+|op|sm|vault|file|env|secrets?|ssm|awssm|gcpsm|azurekv|keyring):\/\/[\w./#?=&@ -]+/,
  /vault:[\w./#@-]+|file:[./][\w./-]+|(?:env:|os\.environ\/)[A-Z_][A-Z\d_]*/,
  /arn:aws[\w-]*:(?:secretsmanager|ssm|kms):[\w:/.+=@-]+|projects\/[\w-]+\/secrets\/[\w/-]+|@Microsoft\.KeyVault\([^()]+\)/,
  /(?:\/(?:run|etc|var|mnt|opt|vault|secrets?|certs?|ssl|config|home)|~|\.\.?)\/[\w./-]+|[\w./-]+\.(?:pem|key|crt|p12|jks)/,
  /!(?:secret|env_var|env|ENV|vault|ssm|include|file|input|Ref|GetAtt|ImportValue) [\w./${}-]+/,
];

/** The schemes of an `Authorization` header that may be shown. Any other first word may be part of the secret. */
export const SCHEME = "(?:[Bb]earer|[Bb]asic|[Tt]oken|Api-?[Kk]ey|Api-Token|GenieKey|Splunk|SSWS|OAuth|Bot) ";

const REFERENCE = new RegExp(
  `^(?:(?:${SCHEME})?(?:${PLACEHOLDER})(?:[:/._-]?(?:${PLACEHOLDER})){0,3}|${ADDRESSES.map(({ source }) => source).join("|")})$`,
);
const ANY_PLACEHOLDER = new RegExp(PLACEHOLDER, "g");
const LONGEST_REFERENCE = 600;
/** Each has one. The expressions above take longer to compile than a small plan takes to compare. */
const SIGN = /[^\w -]/;

/** `${VAR}`, `${file:…}`, `{{ var }}`, `vault:…`, a file's path, or `x` under the YAML tag `!secret`. */
export function isReference(text: string, tag?: string): boolean {
  if (text.length > LONGEST_REFERENCE || (tag === undefined && !SIGN.test(text))) return false;
  return REFERENCE.test(text.trim()) || (tag !== undefined && REFERENCE.test(`${tag} ${text}`));
}

export function placeholdersIn(text: string): string[] {
  return SIGN.test(text) ? (text.match(ANY_PLACEHOLDER) ?? []) : [];
}

/** By SOPS, Ansible Vault, Jasypt or Spring. It is masked like any secret, but git may hold it. */
export function isEncrypted(text: string): boolean {
  return /^\s*(?:ENC[[(]|\$ANSIBLE_VAULT;|\{cipher\}|vault:v\d+:)/.test(text);
}
