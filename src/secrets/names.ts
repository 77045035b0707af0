const anyOf = (words: string): string => `(?:${words.trim().split(/\s+/).join("|").replaceAll("_", " ")})`;

const KEY_USES = anyOf(`
  api access private signing encryption master license licence account routing service shared ssh client app auth
  subscription integration hmac tls ssl admin write`);
const SECRET_WORDS = anyOf(`
  \\w*(?:password|passwd|passphrase|passcode|secret|token|apikey) passwords secrets pw pwd (?:db)?pass credentials? creds
  authorization auth bearer cookie salt pepper psk jwt ${KEY_USES}_?keys? (?:api|auth|access)_tokens webhook_url user_info`);
const SECRET_WORD = new RegExp(`(^| )${SECRET_WORDS}\\d*( |$)`);

/** A key that starts or ends so holds something about a secret, such as where it is kept. */
const OPENINGS = anyOf("max min num use require enable has is skip no existing");
const ENDINGS = anyOf(`
  env var variable file path dir name names ref (?<!secret_)id arn type kind mode method mechanism scheme provider source
  store format header field param prefix pattern algorithm ttl timeout expiry expiration lifetime interval window seconds
  minutes hours days ms length size limit count budget bucket cost usage rate ratio threshold overlap weight policy enabled
  required endpoint uri host port domain service image version issuer audience scope scopes user username through
  (?:token|auth|jwt)_url`);
/** The words of tokenizers, prices and proxies. */
const OTHER_SENSES = anyOf("(?:per|eos|bos|pad|unk|sep|cls|mask|stop)_token (?:proxy|first|second|single|multi)_pass");
const ABOUT_A_SECRET = new RegExp(`^${OPENINGS} |(^| )(${ENDINGS}|${OTHER_SENSES})$`);

/** An environment variable such as `STRIPE_KEY`, unless it is a key in the sense of a table. */
const KEY_VARIABLE =
  /^[A-Z][A-Z\d_]{0,100}(?<!PRIMARY|FOREIGN|PARTITION|SORT|HASH|RANGE|GROUP|CACHE|OBJECT|PUBLIC)_KEY$/;

/** Everything below such a key is secret; below other keys, each inner key speaks for itself. */
const HOLDS_SECRETS =
  /(^| )(secrets|passwords|credentials|creds|string data|(api|access|private) keys|(api|auth|access) tokens|basic auth users)$/;

function wordsOf(key: string): string {
  return key
    .slice(-200)
    .replace(/([a-z\d])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .replace(/[^a-z\d]+/g, " ")
    .trim();
}

/** `password`, `DB_PASSWORD` and `apiKey`, but neither `max_tokens` nor `password_file`. */
export function isSecretName(key: string): boolean {
  const words = wordsOf(key);
  return (SECRET_WORD.test(words) || KEY_VARIABLE.test(key)) && !ABOUT_A_SECRET.test(words);
}

export function holdsSecrets(key: string): boolean {
  return HOLDS_SECRETS.test(wordsOf(key));
}
