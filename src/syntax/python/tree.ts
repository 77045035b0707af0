/** A node of tree-sitter's Python grammar, copied out of WebAssembly memory. Comments are left out. */
export interface Syntax {
  type: string;
  /** Its role in its parent, such as `left` or `body`. */
  field: string | undefined;
  /** False for keywords and punctuation. */
  named: boolean;
  at: number;
  text: string;
  children: Syntax[];
}

const NOTHING: Syntax = { type: "nothing", field: undefined, named: true, at: 0, text: "", children: [] };

export function optional(node: Syntax, field: string): Syntax | undefined {
  return node.children.find((child) => child.field === field);
}

/** A child that the grammar promises. */
export function part(node: Syntax, field: string): Syntax {
  return optional(node, field) ?? NOTHING;
}

/** The children, without keywords and punctuation. */
export function parts(node: Syntax | undefined): Syntax[] {
  return node?.children.filter((child) => child.named) ?? [];
}

export function first(node: Syntax): Syntax {
  return node.children.find((child) => child.named) ?? NOTHING;
}

export function hasChild(node: Syntax, type: string): boolean {
  return node.children.some((child) => child.type === type);
}

/** `root` and everything below it, in reading order, without the insides of what `enters` refuses. */
export function* descendants(root: Syntax, enters: (node: Syntax) => boolean = () => true): Generator<Syntax> {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    if (!enters(node)) continue;
    for (let index = node.children.length - 1; index >= 0; index--) pending.push(node.children[index] as Syntax);
  }
}
