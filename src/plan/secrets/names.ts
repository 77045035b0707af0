const SECRET_WORD =
  /(^| )(\w*(password|passwd|passphrase|secret|token|apikey)|passwords|secrets|pwd|pass|credentials?|creds|authorization|auth|bearer|cookie|salt|pepper|psk|jwt|(api|access|private|signing|encryption|master|license|licence|account|routing|service|shared|ssh|client|app|auth|subscription|integration) ?keys?|(api|auth|access) tokens|webhook url|user info)\d*( |$)/;

/** A key that ends so holds something about a secret, such as where it is kept. */
const ABOUT_A_SECRET =
  /(^(max|min|num|use|require|enable|has|is|skip|no) |( |^)(env|var|variable|file|path|dir|name|names|ref|id|arn|type|kind|mode|method|mechanism|scheme|provider|source|store|format|header|field|param|prefix|ttl|timeout|expiry|expiration|lifetime|interval|seconds|minutes|ms|length|size|limit|count|budget|cost|usage|rate|threshold|policy|enabled|required|endpoint|uri|host|port|issuer|audience|scope|scopes|user|username|through))$|^(max|min|num|use|require|enable|has|is|skip|no) |(token|auth|jwt) url$/;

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
  return SECRET_WORD.test(words) && !ABOUT_A_SECRET.test(words);
}

export function holdsSecrets(key: string): boolean {
  return HOLDS_SECRETS.test(wordsOf(key));
}
