// What a key in a document says of the values below it.
import { holdsSecrets, leadsElsewhere, type Secrecy, secrecyOf, wordsOf } from "./names.ts";

export interface Key {
  words: string;
  /** Of its own value. */
  secrecy?: Secrecy;
  /** Of the values right below it, where their own keys say nothing. */
  lends?: Secrecy;
  holdsSecrets: boolean;
  /** Its value is the one that the key above it names: `private_key.inline_string`. */
  isValue: boolean;
  /** It may end a name that the key above it starts: `api.key`. */
  endsName: boolean;
  /** It describes a secret, or says where it is kept, so it is shown even among secrets. */
  describes: boolean;
  /** Only a service or a job has it. */
  isOfService: boolean;
}

const VALUE =
  /^(values?|default|inline( string| bytes)?|plain ?(text)?|clear ?text|text|raw|literal|string|contents?|base64|hash(ed)?)$/;
const NAME_END = /^(keys?|tokens|url|users?|private|string|community)$/;
const DESCRIPTION =
  /^(type|kind|provider|driver|vault|store|from env|backend|source|target|mode|version|namespace|region|environment|description|annotations|labels|(min |max )?length|policy|ttl|refresh interval)$/;
const OF_SERVICE =
  /^(images?|replicas|replica count|resources|install crds|crds|service account|rbac|chart|(full)?name override|node selector|service monitor|log level|ports|command|cmd|steps|script|schedule|runs on|static configs)$/;
/** The name of a file or of a variable is no place: `secrets: { key_file: …, app.env: … }` may hold the content. */
const PLACE =
  /^(name|file|path|mount path|env)$|(^| )(refs?|from|arn)$|^existing |(secret|password|token|credentials) (name|file|path|env)$/;

export function readKey(key: string): Key {
  const words = wordsOf(key);
  const secrecy = secrecyOf(key);
  return {
    words,
    secrecy,
    lends: lentBy(words, secrecy),
    holdsSecrets: holdsSecrets(key),
    isValue: VALUE.test(words),
    endsName: NAME_END.test(words),
    describes: DESCRIPTION.test(words) || (PLACE.test(words) && leadsElsewhere(key)),
    isOfService: OF_SERVICE.test(words),
  };
}

/** Each vendor has a header of its own for its key. */
function lentBy(words: string, secrecy: Secrecy | undefined): Secrecy | undefined {
  if (/^(password|passwd|passphrase)$/.test(words)) return "likely";
  return secrecy || /(^| )headers$/.test(words) ? "possible" : undefined;
}

/** The secrecy of a key's value, given the key above it. */
export function secrecyBelow(parent: Key, key: Key): Secrecy | undefined {
  if (key.secrecy === "certain") return "certain";
  if (key.isValue && parent.secrecy) return parent.secrecy;
  if (key.endsName) {
    const name = key.words === "private" ? `private ${parent.words}` : `${parent.words} ${key.words}`;
    if (!parent.words.endsWith("secret") && secrecyOf(name) === "certain") return "likely";
  }
  if (key.secrecy || !parent.lends || key.describes || /(^| )(id|name|url)$/.test(key.words)) return key.secrecy;
  return parent.lends;
}
