// What a name says of its value.
import { isSettingWord, looksGenerated } from "./values.ts";

/** A `likely` secret is one unless its value is a setting's word, and a `possible` one only if its value looks generated. */
export type Secrecy = "certain" | "likely" | "possible";

const anyOf = (words: string): string => `(?:${words.trim().split(/\s+/).join("|").replaceAll("_", " ")})`;
const ending = (words: string): RegExp => new RegExp(`(?:^| )${anyOf(words)}\\d*$`);
const having = (words: string): RegExp => new RegExp(`(?:^| )${anyOf(words)}\\d*(?: |$)`);

/** Every name that says anything has one of these. It is a quick first test. */
export const HINT =
  /pass|pw|secret|token|key|auth|cred|bearer|cookie|salt|pepper|psk|jwt|hook|info|communit|team|crypt|sig|sas|dsn|licen|pushover|pat$/i;

const KEY_USES = anyOf(`
  api access private priv secret sec signing encryption master license licence account routing service shared ssh client app
  application auth subscription integration hmac tls ssl admin write functions instrumentation ingest(?:ion)? insert`);
const SECRET_WORDS = `
  \\w*(?:password|passwd|passphrase|passcode|secret|token|apikey) passwords secrets (?:root|bind)?pw pwd masterauth
  (?:db|require|key|store|bind|root|admin|user|smtp|ssh)?pass salt pepper psk ${KEY_USES}_?keys? (?:api|auth|access|acl)_tokens
  webhook_url user_info honeycomb_team pushover_user access_signature (?:ro|rw|snmp_)community community_string`;
/** These name a subject as often as a secret: `auth: none`, `jwt_alg`. */
const TOPIC_WORDS = "credentials? creds authorization auth bearer cookie jwt community";
const [ENDS_SECRET, HAS_SECRET] = [ending(SECRET_WORDS), having(SECRET_WORDS)];
const [ENDS_TOPIC, HAS_TOPIC] = [ending(`${TOPIC_WORDS} auth_(?:string|pass|code|value)`), having(TOPIC_WORDS)];
const ENDS_DOUBTFUL = ending("\\w*keys? tokens pat encrypt sas dsn licen[sc]e");

/** A key that starts or ends so holds something about a secret, such as where it is kept. */
const OPENINGS = anyOf("max min num use require enable disable allow create automount has is skip no existing");
const PLACES = "env var variable file files filename path dir name names refs? reference from arn";
const ENDINGS = anyOf(`
  ${PLACES} (?<!secret_)id type kind mode methods? mechanism scheme providers? source strategy backend class alg protocol
  store format field param prefix pattern algorithm ttl timeout expiry expiration lifetime interval window seconds
  minutes hours days ms length size limit count budget bucket cost usage rate ratio threshold overlap weight policy enabled
  required endpoint uri host port domain service image version issuer audience scope scopes (?<!pushover_)user username through
  namespace region role realm location mounts? annotations labels selector duration age total bytes errors retries attempts claims? (?:token|auth|jwt)_url`);
/** The words of tokenizers, prices, proxies and tables. */
const OTHER_SENSES = anyOf(`
  (?:per|eos|bos|pad|unk|sep|cls|mask|stop)_token (?:proxy|fastcgi|uwsgi|grpc|first|second|single|multi)_pass
  (?:primary|foreign|partition|sort|hash|range|group|cache|object|public|pub|topology|idempotency)_?keys? pull_secrets?`);
const ABOUT_A_SECRET = new RegExp(`^${OPENINGS} |(^| )(${ENDINGS}|${OTHER_SENSES})$`);
/** Mostly the name of a Kubernetes Secret, or of a key in one. */
const MOSTLY_A_NAME = ending(`
  header (?:password|token)_(?:secret_)?key (?:tls|ssl|ca|certs?|certificate|password|credentials?|config|env|from)_?secret`);
const LEADS_ELSEWHERE = new RegExp(`^existing |(^| )(${anyOf(PLACES)}|from secrets?)$`);

/** An environment variable such as `STRIPE_KEY`. */
const KEY_VARIABLE = /^[A-Z][A-Z\d_]{0,100}_KEY$/;
const HOLDS_SECRETS = ending(`
  (?<!(?:external|sealed|pull|existing|from|sync|rotate|manage)_)(?:secrets|passwords|credentials|creds) string_data
  (?:api|access|private)_keys (?:api|auth|access|acl)_tokens basic_auth_users secure_json_data`);

export function wordsOf(key: string): string {
  return key
    .slice(-200)
    .replace(/^[\w.-]+\.[a-z]+\//, "") // the domain of a Kubernetes annotation
    .replace(/([a-z\d])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .replace(/[^a-z\d]+/g, " ")
    .trim();
}

export function secrecyOf(key: string): Secrecy | undefined {
  if (!HINT.test(key)) return undefined;
  const words = wordsOf(key);
  if (ABOUT_A_SECRET.test(words)) return undefined;
  if (MOSTLY_A_NAME.test(words)) return "possible";
  if (ENDS_SECRET.test(words) || KEY_VARIABLE.test(key)) return "certain";
  if (HAS_SECRET.test(words) || ENDS_TOPIC.test(words)) return "likely";
  return HAS_TOPIC.test(words) || ENDS_DOUBTFUL.test(words) ? "possible" : undefined;
}

export function isSecret(secrecy: Secrecy | undefined, value: string): boolean {
  if (secrecy === "possible") return looksGenerated(value);
  return secrecy === "certain" || (secrecy === "likely" && !isSettingWord(value));
}

/** For when the value is unknown: `password`, `DB_PASSWORD` and `apiKey`, but neither `max_tokens` nor `password_file`. */
export function isSecretName(key: string): boolean {
  const secrecy = secrecyOf(key);
  return secrecy === "possible" ? HAS_TOPIC.test(wordsOf(key)) : secrecy !== undefined;
}

/** What lies below such a key is secret; below other keys, each inner key speaks for itself. */
export function holdsSecrets(key: string): boolean {
  return (HINT.test(key) || /data$/i.test(key)) && HOLDS_SECRETS.test(wordsOf(key));
}

/** `password_file`, `secretKeyRef`, `valueFrom`, `existingSecret`: it says where a value is kept. */
export function leadsElsewhere(key: string): boolean {
  return LEADS_ELSEWHERE.test(wordsOf(key));
}
