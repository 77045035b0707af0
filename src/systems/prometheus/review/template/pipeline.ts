// What stands inside one action.
import { didYouMean } from "../../../../util/words.ts";
import { limitDepth, quoted, Stop } from "../promql/problem.ts";
import { FUNCTIONS } from "./functions.ts";
import type { Holds, Scope } from "./scope.ts";
import type { Token } from "./tokens.ts";

export interface Operand {
  kind: "function" | "constant" | "data" | "group";
  token: Token;
  /** What the variable or the dot holds, before the `fields` are read from it. */
  holds?: Holds;
  fields: Token[];
  group?: Pipeline;
}

/** A function and its arguments, or one value. */
export type Command = [Operand, ...Operand[]];

export interface Pipeline {
  commands: Command[];
  setsVariable: boolean;
}

const CONSTANTS = ["true", "false", "nil"];
const KEYWORDS = ["if", "else", "end", "range", "with", "define", "block", "template", "break", "continue"];

export class Reader {
  private index = 0;
  private readonly tokens: Token[];

  constructor(tokens: Token[]) {
    this.tokens = tokens;
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)] as Token;
  }

  next(): Token {
    const token = this.peek();
    this.index++;
    return token;
  }

  take(text: string): boolean {
    if (this.peek().text !== text) return false;
    this.index++;
    return true;
  }

  unexpected(fix: string): never {
    const { text, at } = this.peek();
    throw new Stop(at, `${quoted(text)} cannot follow ${quoted(this.peek(-1).text)} in a template. ${fix}`);
  }
}

/** Reads up to and with `end`. Only `range` may set two variables. */
export function readPipeline(reader: Reader, scope: Scope, end: string, depth: number, isRange = false): Pipeline {
  limitDepth(depth, reader.peek().at);
  const isVariableBefore = (...signs: string[]) =>
    reader.peek().kind === "variable" && signs.includes(reader.peek(1).text);
  const variables: string[] = [];
  const declare = (): void => {
    const { text } = reader.next();
    reader.next();
    variables.push(text);
    if (!scope.variables.has(text)) scope.set(text);
  };
  if (isRange && isVariableBefore(",") && reader.peek(2).kind === "variable") declare();
  if (isVariableBefore(":=", "=")) declare();
  const commands: Command[] = [];
  do {
    const command = readCommand(reader, scope, depth);
    const { kind, token } = command[0];
    if (commands.length > 0 && (kind === "constant" || token.text === ".")) {
      throw new Stop(
        token.at,
        `${quoted(token.text)} is no function, so nothing can be piped into it. Name a function, such as \`printf\`.`,
      );
    }
    commands.push(command);
  } while (reader.take("|") && reader.peek().text !== end);
  if (!reader.take(end))
    reader.unexpected(end === ")" ? "Add the `)` that is missing." : "Remove it, or add the `(` that is missing.");
  for (const name of variables) scope.set(name);
  return { commands, setsVariable: variables.length > 0 };
}

function readCommand(reader: Reader, scope: Scope, depth: number): Command {
  const command: Command = [readOperand(reader, scope, depth)];
  for (
    let token = reader.peek();
    token.text !== "}}" && token.text !== "|" && token.text !== ")";
    token = reader.peek()
  ) {
    if (!token.isAfterSpace) reader.unexpected("Part a function and its arguments by spaces alone.");
    command.push(readOperand(reader, scope, depth));
  }
  return command;
}

function readOperand(reader: Reader, scope: Scope, depth: number): Operand {
  const operand = readTerm(reader, scope, depth);
  while (reader.peek().kind === "field" && !reader.peek().isAfterSpace) {
    if (operand.kind === "constant" || operand.token.text === ".")
      reader.unexpected("Put a space between them, or remove one.");
    operand.fields.push(reader.next());
  }
  return operand;
}

function readTerm(reader: Reader, scope: Scope, depth: number): Operand {
  const token = reader.peek();
  const { kind, text, at } = token;
  if (kind === "sign" && text !== "(" && text !== ".") {
    const isOperator = /^[*/%<>=!&]$/.test(text);
    reader.unexpected(
      isOperator
        ? "Templates have no operators: compute in `expr`, and compare with `eq` or `gt`."
        : "Write a value or a function there.",
    );
  }
  if (KEYWORDS.includes(text)) reader.unexpected("Give it an action of its own.");
  reader.next();
  if (kind === "field") return { kind: "data", token, holds: scope.dot, fields: [token] };
  if (text === ".") return { kind: "data", token, holds: scope.dot, fields: [] };
  if (text === "(") return { kind: "group", token, fields: [], group: readPipeline(reader, scope, ")", depth + 1) };
  if (kind === "variable") {
    if (scope.variables.has(text)) return { kind: "data", token, holds: scope.variables.get(text), fields: [] };
    const fix =
      didYouMean(text, scope.variables.keys()) ||
      (scope.variables.has("$labels")
        ? " Use `$labels` or `$value`, or declare it with `:=`."
        : " Inside `define` and `block`, read from `.` instead.");
    throw new Stop(at, `The template has no variable ${quoted(text)} here.${fix}`);
  }
  if (kind !== "word" || CONSTANTS.includes(text)) return { kind: "constant", token, fields: [] };
  if (FUNCTIONS.has(text)) return { kind: "function", token, fields: [] };
  const fix = scope.variables.has(`$${text}`)
    ? ` Did you mean ${quoted(`$${text}`)}?`
    : didYouMean(text, FUNCTIONS.keys());
  throw new Stop(
    at,
    `Prometheus's templates have no function ${quoted(text)}.${fix || " Use one from its template reference."}`,
  );
}
