import type { Syntax } from "../../../../syntax/python/tree.ts";
import type { Source } from "../../../../syntax/source.ts";
import type { Value } from "./values.ts";

/** A file, or a folder without an `__init__.py`, as one run has imported it. */
export class Module {
  readonly scope: Scope = new Scope(this);
  /** It can gain names in ways that are not followed, so a missing one is no mistake. */
  isOpen: boolean;
  /** `from __future__ import annotations` is in effect. */
  defersHints = false;

  constructor(
    readonly source: Source,
    readonly statements: readonly Syntax[],
    /** The folder that holds its submodules, for a package. */
    readonly folder?: string,
  ) {
    this.isOpen = /\b(globals|locals|vars|exec|setattr) ?\(|\bglobal |^def __getattr__|\bsys\.modules\b/m.test(
      source.text,
    );
  }
}

export class Scope {
  readonly names = new Map<string, Value>();
  /** The annotations of a class's fields. */
  readonly hints = new Map<string, Value>();
  /** The names that `global` and `nonlocal` have sent elsewhere. */
  readonly owners = new Map<string, Scope>();

  constructor(
    readonly module: Module,
    readonly parent?: Scope,
    readonly isClass = false,
  ) {}

  /** The scope of a function or a class inside this one. A class's names are not visible from it. */
  inner(isClass = false): Scope {
    return new Scope(this.module, this.isClass ? this.parent : this, isClass);
  }

  /** The scope of a comprehension. */
  within(): Scope {
    return new Scope(this.module, this);
  }

  holderOf(name: string): Scope | undefined {
    return this.names.has(name) ? this : this.parent?.holderOf(name);
  }
}

/** A piece of code, with the module whose names it sees. */
export interface Code {
  node: Syntax;
  module: Module;
}
