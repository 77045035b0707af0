// What a value's own look says, where its name leaves doubt.

const SETTING_WORDS = new Set(
  `none null no yes on off true false enabled disabled auto default optional required always never strict lax include omit
  same origin anonymous basic digest bearer token password jwt oauth oauth2 oidc openid connect saml ldap kerberos gssapi
  ntlm negotiate sasl plain plaintext scram sha sha1 sha256 sha512 256 512 md5 bcrypt argon2 tls mtls ssl x509 cert
  certificate iam aws sigv4 azure gcp google github gitlab okta keycloak vault kubernetes approle service account
  serviceaccount api key apikey header cookie session proxy local internal external trust peer ident env file client
  credentials auth sso rbac allow deny all managed workload identity instance profile form custom simple`.split(/\s+/),
);

/** `oidc`, `scram-sha-256`, `RS256` or `30m`: a choice or an amount. */
export function isSettingWord(value: string): boolean {
  if (value.length > 40) return false;
  if (/^(\d{1,3}(00|\.\d{1,3})?|\d{1,5}(ms|[smhd])|[HREP]S(256|384|512))$/.test(value)) return true;
  const words = value.toLowerCase().match(/[^-_ ,]+/g) ?? [];
  return words.length > 0 && words.every((word) => SETTING_WORDS.has(word));
}

const HEX_OR_UUID = /^(?:[\da-f]{20,}|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})$/i;

/** Made by a machine: one word, in which letters, capitals and digits take turns more often than they do in a name. */
export function looksGenerated(value: string): boolean {
  if (value.length < 12 || /\s|:\/\/|sha\d{3}:/.test(value)) return false;
  if (HEX_OR_UUID.test(value)) return true;
  const letters = (value.match(/[A-Za-z\d]{8,}/g) ?? []).join("");
  if (letters.length < 12) return false;
  const perPiece = letters.length / (letters.match(/[A-Z]?[a-z]+|[A-Z]+|\d+/g) as string[]).length;
  return perPiece <= (/\d/.test(letters) ? 4.5 : 2.8);
}

/** Lower-case words, as a host, a user or an image is named. */
export function looksOrdinary(value: string): boolean {
  return /^[a-z][a-z./_-]*$/.test(value);
}

/** `DEFINED-IN-VAULT` or `db-secret`: words that stand in for a secret, and may do so for other values too. */
export function isStandIn(value: string): boolean {
  const word =
    /(?<![a-z])(defined|secrets?|placeholder|change.?me|replace.?me|overrid\w+|todo|unset|redacted)(?![a-z])/i;
  return /^[^a-z\d]{0,2}(?:[a-z ./_-]+|[A-Z ./_-]+)>?$/.test(value) && word.test(value);
}
