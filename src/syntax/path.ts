import { child, type Node, textOf } from "./node.ts";

/** One step into a value: a map's key, a list's index, or a list's item by the field that identifies it. */
export type Step = string | number | { item: string };
export type Path = readonly Step[];

/** `steps[clean].retries`, `hosts[0]`, `labels["a.b"]`. */
export function formatPath(path: Path): string {
  return path
    .map((step, index) => {
      if (typeof step !== "string") return `[${stepText(step)}]`;
      if (!/^[^\s.[\]"]+$/.test(step)) return `[${JSON.stringify(step)}]`;
      return index === 0 ? step : `.${step}`;
    })
    .join("");
}

export function stepText(step: Step): string {
  return typeof step === "object" ? step.item : String(step);
}

/** A dotted path in which `*` is any one key or item, `**` any number of them, and `\.` a dot inside a key. */
export class PathPattern {
  readonly #parts: string[];

  constructor(readonly text: string) {
    const parts = text === "." ? [] : text.replace(/\[(\*|\d+)\]/g, ".$1").split(/(?<!\\)\./);
    this.#parts = parts.filter(Boolean).map((part) => part.replaceAll("\\.", "."));
  }

  /** Every value below `root` that the pattern names, with its path. */
  select(root: Node): { path: Path; node: Node }[] {
    const found: { path: Path; node: Node }[] = [];
    this.#search(root, [], this.#closure([0]), (path, node) => found.push({ path, node }));
    return found;
  }

  matches(path: Path): boolean {
    return this.#walk(path).includes(this.#parts.length);
  }

  /** True when the pattern names `path` or something above it. */
  covers(path: Path): boolean {
    let states = this.#closure([0]);
    for (const step of path) {
      if (states.includes(this.#parts.length)) break;
      states = this.#advance(states, step);
    }
    return states.includes(this.#parts.length);
  }

  /** True when the pattern names the value at `path`, something above it or something inside it. */
  touches(path: Path, value: Node | undefined): boolean {
    let found = this.covers(path);
    if (!found && value) this.#search(value, path, this.#walk(path), () => (found = true));
    return found;
  }

  #search(node: Node, path: Path, states: number[], visit: (path: Path, node: Node) => void): void {
    if (states.includes(this.#parts.length)) visit(path, node);
    if (states.every((state) => state === this.#parts.length)) return;
    const children = node.type === "map" ? node.entries : node.type === "list" ? node.items.entries() : [];
    for (const [step, inner] of children) {
      const name = typeof step === "number" ? textOf(child(inner, "name")) : undefined;
      const next = this.#advance(states, step, name);
      if (next.length > 0) this.#search(inner, [...path, step], next, visit);
    }
  }

  #walk(path: Path): number[] {
    return path.reduce<number[]>((states, step) => this.#advance(states, step), this.#closure([0]));
  }

  /** A state is the number of parts matched so far. A list's item answers to its index and to its name. */
  #advance(states: number[], step: Step, name?: string): number[] {
    const next: number[] = [];
    for (const state of states) {
      const part = this.#parts[state];
      if (part === "**") next.push(state);
      else if (part !== undefined && (part === "*" || part === stepText(step) || part === name)) next.push(state + 1);
    }
    return this.#closure(next);
  }

  #closure(states: number[]): number[] {
    const reached = new Set(states);
    for (const state of reached) if (this.#parts[state] === "**") reached.add(state + 1);
    return [...reached];
  }
}
