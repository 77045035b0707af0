// How actions nest.
import { limitDepth, quoted, Stop } from "../promql/problem.ts";
import { unquote } from "../promql/strings.ts";
import { type Pipeline, Reader, readPipeline } from "./pipeline.ts";
import { Scope } from "./scope.ts";
import { type Token, tokensOf } from "./tokens.ts";

export interface Template {
  /** With whether the result is printed whatever the alert's labels are. */
  actions: { pipeline: Pipeline; isPrinted: boolean }[];
  /** The names after `template` that no `define` or `block` has. */
  undefinedNames: Token[];
}

export function parseTemplate(text: string): Template {
  return new Parser(new Reader(tokensOf(text))).parse();
}

class Parser {
  private readonly actions: Template["actions"] = [];
  private readonly called: Token[] = [];
  /** Whether each has a body, as an empty one may be defined again. */
  private readonly definitions = new Map<string, boolean>();
  private readonly reader: Reader;

  constructor(reader: Reader) {
    this.reader = reader;
  }

  parse(): Template {
    const { kind, text, at } = this.list(new Scope(false), 0);
    if (kind !== "end")
      throw new Stop(
        at,
        `This ${quoted(text)} belongs to no \`if\`, \`range\` or \`with\`. Remove it, or add the opening action.`,
      );
    const undefinedNames = this.called.filter((name) => !this.definitions.has(unquote(name.text, name.at)));
    return { actions: this.actions, undefinedNames };
  }

  /** Reads actions, and gives the `else`, the `end` or the end of the text that stops them. */
  private list(scope: Scope, depth: number): Token {
    const { reader } = this;
    limitDepth(depth, reader.peek().at);
    for (;;) {
      const opening = reader.next();
      if (opening.kind === "end") return opening;
      if (opening.kind === "text") continue;
      const word = reader.peek();
      if (reader.take("end") || reader.take("else")) return word;
      if (reader.take("if") || reader.take("with") || reader.take("range")) this.control(word, scope, depth);
      else if (reader.take("define") || reader.take("block")) this.definition(word, scope, depth);
      else if (reader.take("template")) {
        this.called.push(this.name());
        if (!reader.take("}}")) this.action(scope, depth, false);
      } else if (reader.take("break") || reader.take("continue")) {
        if (!scope.isInRange) throw new Stop(word.at, `This ${quoted(word.text)} is in no \`range\`. Remove it.`);
        this.close();
      } else this.action(scope, depth, !scope.isGuarded);
    }
  }

  private action(scope: Scope, depth: number, prints: boolean, isRange = false): void {
    const pipeline = readPipeline(this.reader, scope, "}}", depth, isRange);
    this.actions.push({ pipeline, isPrinted: prints && !pipeline.setsVariable });
  }

  private control(word: Token, scope: Scope, depth: number): void {
    const isRange = word.text === "range";
    scope.nested(() => {
      const { dot, isInRange } = scope;
      let last: Token;
      do {
        this.action(scope, depth, false, isRange);
        scope.isGuarded ||= !isRange;
        scope.isInRange ||= isRange;
        if (word.text !== "if") scope.dot = undefined;
        last = this.list(scope, depth + 1);
        scope.dot = dot;
        scope.isInRange = isInRange;
      } while (last.text === "else" && !isRange && this.reader.take(word.text));
      if (last.text === "else") {
        this.close();
        last = this.list(scope, depth + 1);
      }
      this.end(word, last);
    });
  }

  private definition(word: Token, scope: Scope, depth: number): void {
    if (word.text === "define" && depth > 0)
      throw new Stop(word.at, "`define` cannot stand inside another action. Move it out.");
    const token = this.name();
    if (word.text === "block") this.action(scope, depth, false);
    else this.close();
    const hasBody = this.reader.peek(1).text !== "end";
    this.end(word, this.list(new Scope(true), depth + 1));
    const name = unquote(token.text, token.at);
    const hadBody = this.definitions.get(name) ?? false;
    if (hasBody && hadBody) throw new Stop(token.at, `The template ${quoted(name)} is defined twice. Rename one.`);
    this.definitions.set(name, hasBody || hadBody);
  }

  private name(): Token {
    if (this.reader.peek().kind !== "string") this.reader.unexpected("Write the template's name in double quotes.");
    return this.reader.next();
  }

  private end(word: Token, last: Token): void {
    if (last.kind === "end") throw new Stop(word.at, `This ${quoted(word.text)} is never ended. Add \`{{ end }}\`.`);
    if (last.text === "else")
      throw new Stop(last.at, `This ${quoted(word.text)} can have no further \`else\`. Remove it.`);
    this.close();
  }

  private close(): void {
    if (!this.reader.take("}}")) this.reader.unexpected("End the action with `}}` there.");
  }
}
