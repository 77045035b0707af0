import { type Key, readKey, secrecyBelow } from "../secrets/keys.ts";
import { holdsSecrets, isSecret, type Secrecy } from "../secrets/names.ts";
import { isReference } from "../secrets/references.ts";
import { looksGenerated } from "../secrets/values.ts";
import { isScalar, type ListNode, type MapNode, type Node, type Scalar, textOf } from "../syntax/node.ts";

/** The values that paths name, each with all that is below it. */
export interface Marks {
  masked: ReadonlySet<Node>;
  unmasked: ReadonlySet<Node>;
  /** By the kind. Unlike `masked`, it yields to `unmasked`. */
  known: ReadonlySet<Node>;
}

/** What lies around a value: a key such as `secrets`, a path that names it, or nothing. */
type Enclosure = "none" | "holder" | "known" | "masked" | "unmasked";

const NO_MARKS: Marks = { masked: new Set(), unmasked: new Set(), known: new Set() };
const PAIR_NAMES = ["name", "key", "Name", "Key", "ParameterKey", "header"];
const PAIR_VALUES = new Set(["value", "Value", "ParameterValue", "default"]);
const NO_KEY = readKey("");

/** Finds the values that are secret by where they stand. It visits every node of a changed file, so it allocates little. */
export class SecretSearch {
  readonly values = new Set<Scalar>();
  /** Map keys that are secrets themselves. */
  readonly keys = new Set<string>();
  readonly unmasked = new Set<Scalar>();
  readonly #meanings = new Map<string, Key>();
  readonly #isMarked: boolean;

  /** It takes each map and list that it meets out of `unseen`. */
  constructor(
    private readonly marks = NO_MARKS,
    private readonly unseen = new Set<Node>(),
  ) {
    this.#isMarked = marks.masked.size + marks.unmasked.size + marks.known.size > 0;
  }

  search(root: Node): this {
    this.#visit(root, NO_KEY, undefined, "none");
    return this;
  }

  #visit(node: Node, key: Key, secrecy: Secrecy | undefined, around: Enclosure): void {
    const enclosure = this.#isMarked ? this.#marked(node, around) : around;
    if (isScalar(node)) {
      if (enclosure === "unmasked") this.unmasked.add(node);
      else if (enclosure !== "none" || secrecy) this.#judge(node, enclosure === "none" ? secrecy : "certain");
      return;
    }
    this.unseen.delete(node);
    if (node.type === "list") this.#visitItems(node, key, secrecy, enclosure);
    else this.#visitEntries(node, key, secrecy, enclosure);
  }

  #marked(node: Node, around: Enclosure): Enclosure {
    if (around === "masked" || this.marks.masked.has(node)) return "masked";
    if (around === "unmasked" || this.marks.unmasked.has(node)) return "unmasked";
    return this.marks.known.has(node) ? "known" : around;
  }

  /** YAML reads a password that starts with `!` as a tag, with or without a value. */
  #judge(node: Scalar, secrecy: Secrecy | undefined): void {
    const { type, text, tag } = node;
    const written = tag?.startsWith("!") && text === "" ? tag : text;
    if (type === "null" || type === "boolean" || written === "") return;
    if (isSecret(secrecy, written) && !isReference(text, tag)) this.values.add(node);
  }

  #visitItems({ items, tag }: ListNode, key: Key, secrecy: Secrecy | undefined, enclosure: Enclosure): void {
    if (tag === "!GetAtt" && enclosure === "none") return;
    let flag: string | undefined;
    for (const item of items) {
      // In a command line, the argument after `--password` is one.
      const isArgument = flag?.startsWith("-") && /^-[\w.-]+$/.test(flag) && !textOf(item)?.startsWith("--");
      this.#visit(item, key, (isArgument && this.#meaningOf(flag as string).secrecy) || secrecy, enclosure);
      flag = textOf(item);
    }
  }

  #visitEntries(map: MapNode, parent: Key, secrecy: Secrecy | undefined, around: Enclosure): void {
    const { entries } = map;
    const isAmongSecrets = around !== "none" && around !== "unmasked";
    const mayHaveSecretKeys = isAmongSecrets || (around === "none" && (secrecy ?? parent.lends) !== undefined);
    const firstKeyAt = mayHaveSecretKeys ? entries.values().next().value?.keyAt : map.at;
    for (const [name, value] of entries) {
      const key = this.#meaningOf(name);
      // YAML reads a password in braces as a map of keys without values.
      const isBraced = value.type === "null" && map.at !== firstKeyAt && (isAmongSecrets || secrecy === "certain");
      if (mayHaveSecretKeys && (isBraced || looksGenerated(name)) && !name.startsWith('{"')) this.keys.add(name);
      let own = parent === NO_KEY ? key.secrecy : secrecyBelow(parent, key);
      if (PAIR_VALUES.has(name)) own = this.#secrecyOfPair(map) ?? own;
      // Beside these, it names a key of a Kubernetes Secret.
      else if (name === "secretKey" && (entries.has("remoteRef") || entries.has("secretName"))) own = "possible";
      const isLabel = around === "holder" && (key.describes || (PAIR_NAMES.includes(name) && entries.has("value")));
      const enclosure = isLabel ? "none" : around;
      const isOpen = (enclosure === "none" || enclosure === "holder") && !isScalar(value);
      const inner = (isOpen && this.#enclosureOf(map, parent, key, value)) || enclosure;
      this.#visit(value, key, isLabel && key.describes ? "possible" : own, inner);
    }
  }

  #enclosureOf({ entries }: MapNode, parent: Key, key: Key, value: Node): Enclosure | undefined {
    if (key.words === "string data" || (key.words === "data" && textOf(entries.get("kind")) === "Secret"))
      return "known";
    if (!key.holdsSecrets)
      return key.endsName && holdsSecrets(`${parent.words} ${key.words}`) && !parent.holdsSecrets
        ? "holder"
        : undefined;
    // `vault-secrets` may be a chart or a job that deals with secrets.
    const names = value.type === "map" && key.words.includes(" ") ? [...value.entries.keys()] : [];
    return names.some((name) => this.#meaningOf(name).isOfService) ? undefined : "holder";
  }

  /** `{ name: DB_PASSWORD, value: … }`. */
  #secrecyOfPair({ entries }: MapNode): Secrecy | undefined {
    return PAIR_NAMES.map((key) => this.#meaningOf(textOf(entries.get(key)) ?? "").secrecy).find(Boolean);
  }

  #meaningOf(name: string): Key {
    return this.#meanings.get(name) ?? this.#learn(name);
  }

  #learn(name: string): Key {
    const key = readKey(name);
    this.#meanings.set(name, key);
    return key;
  }
}
