// Types as the server prints them: `List<{ id: Int }>` for a function, and `CList(CProduct(Map(id -> CInt)))` for a module.

import type { Parameter } from "../../../../model/registry.ts";
import { MOST_DEPTH } from "../../../../syntax/limits.ts";
import { lambdaType, NOTHING, named, PARAMETER_COUNTS, PRIMITIVES, record, type Type, union } from "../check/type.ts";

/** `total: Int`. */
export function parameterOf(text: string): Parameter {
  const colon = text.indexOf(":");
  return colon < 0 ? { name: text } : { name: text.slice(0, colon).trim(), type: text.slice(colon + 1).trim() };
}

/** Undefined when it is in neither notation. An open record is read as the fields that it names. */
export function parseListedType(text: string): Type | undefined {
  try {
    return new Parser(text).whole();
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

class Unreadable extends Error {}

class Parser {
  readonly #tokens: string[];
  #next = 0;
  #depth = 0;

  constructor(text: string) {
    const closed = text.replace(/\| ?ρ\d+/g, "");
    this.#tokens = closed.match(/=>|->|(?:[\p{L}\p{N}_$]|-(?!>))+|\S/gu) ?? [];
  }

  whole(): Type {
    const type = this.#type();
    if (this.#next < this.#tokens.length) throw new Unreadable();
    return type;
  }

  #type(): Type {
    if (++this.#depth > MOST_DEPTH) throw new Unreadable();
    const parts = [this.#atom()];
    while (this.#takes("|")) parts.push(this.#atom());
    this.#depth--;
    return union(parts);
  }

  #atom(): Type {
    const token = this.#token();
    if (token === "{") return record(this.#until("}", () => this.#field(":")));
    if (token === "CProduct") return record(this.#scalaMap(() => this.#field("->")));
    if (token === "CUnion") return union(this.#scalaMap(() => this.#tagged()));
    if (token === "(") {
      const parameters = this.#until(")", () => this.#type());
      this.#expect("=>");
      return lambdaType(parameters, this.#type());
    }
    const name = token.replace(/^C(?=[A-Z])/, "");
    const count = PARAMETER_COUNTS.get(name);
    if (count) this.#expect(name === token ? "<" : "(");
    const parts = count ? this.#until(name === token ? ">" : ")", () => this.#type()) : [];
    const type = parts.length === count ? named(name, ...parts) : name === "Nothing" ? NOTHING : PRIMITIVES.get(name);
    if (!type) throw new Unreadable();
    return type;
  }

  #field(separator: string): [string, Type] {
    const name = this.#token();
    this.#expect(separator);
    return [name, this.#type()];
  }

  /** A union's tag may be any text, and is no part of the type. */
  #tagged(): Type {
    while (this.#token() !== "->");
    return this.#type();
  }

  /** `(Map(…))`, which is `(HashMap(…))` from five entries. */
  #scalaMap<Entry>(entry: () => Entry): Entry[] {
    this.#expect("(");
    this.#token();
    this.#expect("(");
    const entries = this.#until(")", entry);
    this.#expect(")");
    return entries;
  }

  #until<Item>(close: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.#takes(close)) {
      if (items.length > 0) this.#expect(",");
      items.push(item());
    }
    return items;
  }

  #token(): string {
    const token = this.#tokens[this.#next++];
    if (token === undefined) throw new Unreadable();
    return token;
  }

  #takes(token: string): boolean {
    const isNext = this.#tokens[this.#next] === token;
    if (isNext) this.#next++;
    return isNext;
  }

  #expect(token: string): void {
    if (!this.#takes(token)) throw new Unreadable();
  }
}
