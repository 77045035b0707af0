import { descendants, first, optional, part, parts, type Syntax } from "../../../../syntax/python/tree.ts";
import { assign, executeAssignment, executeUpdate, forget } from "./assignment.ts";
import { apply } from "./calls.ts";
import { defineClass } from "./classes.ts";
import { causeOf, decide, evaluate } from "./expressions.ts";
import { defineFunction, withTypeParameters } from "./functions.ts";
import { executeImport } from "./imports.ts";
import { type Run, unknownAt, vague } from "./run.ts";
import type { Scope } from "./scope.ts";
import { is, itemsIn, type Unknown, type Value } from "./values.ts";

/** How a block was left early. */
interface Flow {
  exit: (typeof EXITS)[number];
  value: Value;
  /** It may not have been. */
  doubt?: Unknown;
}

/** Each skips more than the one before. */
const EXITS = ["continue", "break", "return"] as const;

export function executeBlock(statements: readonly Syntax[], scope: Scope, run: Run): Flow | undefined {
  return inTurn(statements, run, (statement) => execute(statement, scope, run));
}

/** Takes steps until one leaves. After one that may have left, the rest may not happen. */
function inTurn<Step>(steps: readonly Step[], run: Run, take: (step: Step) => Flow | undefined): Flow | undefined {
  let pending: Flow | undefined;
  for (const step of steps) {
    const flow = pending?.doubt ? run.perhaps(pending.doubt, () => take(step)) : take(step);
    if (flow && !flow.doubt) return pending ? further(pending, { ...flow, doubt: pending.doubt }) : flow;
    pending = further(pending, flow);
  }
  return pending;
}

function further(a: Flow | undefined, b: Flow | undefined): Flow | undefined {
  return a && b ? (EXITS.indexOf(b.exit) > EXITS.indexOf(a.exit) ? b : a) : (a ?? b);
}

function perhaps(doubt: Unknown, run: Run, work: () => Flow | undefined): Flow | undefined {
  const flow = run.perhaps(doubt, work);
  return flow && { ...flow, doubt };
}

export function execute(node: Syntax, scope: Scope, run: Run): Flow | undefined {
  return run.nested(() => {
    switch (node.type) {
      case "return_statement":
        return { exit: "return", value: parts(node).length > 0 ? evaluate(first(node), scope, run) : null };
      case "break_statement":
        return { exit: "break", value: null };
      case "continue_statement":
        return { exit: "continue", value: null };
      case "if_statement":
        return executeIf(node, scope, run);
      case "for_statement":
      case "while_statement":
        return executeLoop(node, scope, run);
      case "try_statement":
      case "with_statement":
      case "match_statement":
        return executeGuarded(node, scope, run);
      default:
        return void executeSimple(node, scope, run);
    }
  });
}

function executeSimple(node: Syntax, scope: Scope, run: Run): void {
  if (node.type.includes("import")) executeImport(node, scope, run);
  else if (node.type.endsWith("_definition")) define(node, scope, run);
  else if (node.type === "delete_statement") forget(first(node), scope, run);
  else if (node.type === "type_alias_statement") {
    const resolve = (): Value => evaluate(part(node, "right"), withTypeParameters(node, scope), run);
    run.bind(scope, /^[^\s[]*/.exec(part(node, "left").text)?.[0] ?? "", { is: "deferred", resolve });
  } else if (node.type === "global_statement" || node.type === "nonlocal_statement") {
    for (const { text } of parts(node)) {
      scope.owners.set(text, (node.type === "nonlocal_statement" && scope.holderOf(text)) || scope.module.scope);
    }
  } else if (node.type === "expression_statement") {
    for (const expression of parts(node)) {
      if (expression.type === "assignment") executeAssignment(expression, scope, run);
      else if (expression.type === "augmented_assignment") executeUpdate(expression, scope, run);
      else evaluate(expression, scope, run);
    }
  }
}

function define(node: Syntax, scope: Scope, run: Run): void {
  const definition = optional(node, "definition") ?? node;
  let value: Value = (definition.type === "class_definition" ? defineClass : defineFunction)(definition, scope, run);
  for (const decorator of node.children.filter(({ type }) => type === "decorator").reverse()) {
    value = decorate(value, first(decorator), scope, run);
  }
  run.bind(scope, part(definition, "name").text, value);
}

/** What a decorator from outside the repository returns is taken to be what it was given, with a doubt. */
function decorate(target: Value, decorator: Syntax, scope: Scope, run: Run): Value {
  const unknown = unknownAt(decorator, scope);
  if (is("class", target)) {
    const maker = evaluate(optional(decorator, "function") ?? decorator, scope, run);
    return { ...target, foreign: [...target.foreign, maker] };
  }
  const call = { positional: [target], keywords: new Map(), scope, unknown };
  const result = apply(evaluate(decorator, scope, run), call, run);
  return is("unknown", result) && is("function", target) ? { ...target, doubt: unknown } : result;
}

function executeIf(node: Syntax, scope: Scope, run: Run): Flow | undefined {
  let [doubt, pending]: [Unknown | undefined, Flow | undefined] = [undefined, undefined];
  for (const clause of [node, ...node.children.filter(({ field }) => field === "alternative")]) {
    const condition = optional(clause, "condition");
    const holds = condition ? decide(condition, scope, run) : true;
    if (holds === false) continue;
    const body = (): Flow | undefined => executeBlock(bodyOf(clause), scope, run);
    doubt ??= holds === true ? undefined : holds;
    if (!doubt) return body();
    pending = further(pending, perhaps(doubt, run, body));
    if (holds === true) break;
  }
  return pending;
}

function executeLoop(node: Syntax, scope: Scope, run: Run): Flow | undefined {
  const source = optional(node, "right");
  const iterated = source ? evaluate(source, scope, run) : unknownAt(node, scope);
  const pass = (item: Value): Flow | undefined => {
    if (source) assign(part(node, "left"), item, scope, run);
    else evaluate(part(node, "condition"), scope, run);
    const flow = executeBlock(bodyOf(node), scope, run);
    return flow?.exit === "continue" ? undefined : flow;
  };
  const items = itemsIn(run.paidFor(iterated));
  const doubt = causeOf([iterated], source ?? node, scope);
  // A second pass sees as unknown what the first one changed.
  const flow = items
    ? inTurn(items, run, pass)
    : inTurn([doubt, doubt], run, (item) => perhaps(doubt, run, () => pass(item)));
  const otherwise = (): Flow | undefined => executeBlock(bodyOf(part(node, "alternative")), scope, run);
  if (!flow) return otherwise();
  return further(flow.exit === "return" ? flow : undefined, flow.doubt && perhaps(flow.doubt, run, otherwise));
}

/** `try`, `with` and `match`: the handlers and the cases may or may not run, and the rest does. */
function executeGuarded(node: Syntax, scope: Scope, run: Run): Flow | undefined {
  const doubt = vague(unknownAt(node, scope));
  const clauses = node.type === "match_statement" ? parts(part(node, "body")) : parts(node);
  return inTurn(clauses, run, (clause) => {
    if (clause.type === "block") return run.guarded(() => executeBlock(clause.children, scope, run));
    const enter = (): Flow | undefined => {
      for (const name of capturedBy(clause, run)) run.bind(scope, name, doubt);
      return executeBlock(bodyOf(clause), scope, run);
    };
    return /^(except|case)/.test(clause.type) ? perhaps(doubt, run, enter) : enter();
  });
}

function capturedBy(clause: Syntax, run: Run): string[] {
  const header = [...descendants(clause, ({ type }) => type !== "block")];
  run.spend(header.length);
  const targets = header.filter(({ type }) => type === "as_pattern_target" || type === "case_pattern");
  return targets.flatMap(({ text }) => text.match(/(?<![\w."'])[a-z_]\w*(?![\w.("'])/gi) ?? []);
}

function bodyOf(clause: Syntax): readonly Syntax[] {
  return clause.children.find(({ type }) => type === "block")?.children ?? [];
}
