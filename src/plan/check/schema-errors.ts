import type { ErrorObject } from "ajv";
import { subject, unknownKeyMessage } from "../../syntax/conform.ts";
import type { FindingLog } from "../../syntax/finding.ts";
import { child, itemsOf, keyOf, type Node, typeName } from "../../syntax/node.ts";
import type { Step } from "../../syntax/path.ts";
import { unique } from "../../util/collections.ts";
import { code, codeList, didYouMean, listOf } from "../../util/words.ts";

interface Complaint {
  pointer: string;
  rule: string;
  at: number | undefined;
  message: string;
}

const NODE_TYPES: Record<string, Node["type"]> = { object: "map", array: "list", number: "float" };
const WORDS: Record<string, string> = { NOT: "not", ">=": "at least", "<=": "at most", ">": "above", "<": "below" };
const MOST_ALTERNATIVES = 3;

/** Turns the validator's errors into findings at their lines, one for each mistake. */
export function reportSchemaErrors(errors: readonly ErrorObject[], root: Node, log: FindingLog): void {
  const complaints: Complaint[] = [];
  const countBefore: number[] = [];
  for (const [index, error] of errors.entries()) {
    countBefore.push(complaints.length);
    // These only sum up the errors before them.
    if (error.keyword === "if" || error.keyword === "propertyNames") continue;
    const complaint = complaintOf(error, root);
    if (error.params.branchErrors === undefined) complaints.push(complaint);
    else {
      const branches = complaints.splice(countBefore[index - error.params.branchErrors] as number);
      const noneMatched = error.keyword !== "contains" && !error.params.passingSchemas && branches.length > 0;
      complaints.push(noneMatched ? closestBranch(branches) : complaint);
    }
  }
  for (const { rule, at, message } of complaints) log.error(rule, at, message);
}

/** The branch that got furthest into the value is most likely the one that was meant. */
function closestBranch(branches: readonly Complaint[]): Complaint {
  const depthOf = ({ pointer, rule }: Complaint): number =>
    pointer.split("/").length * 2 + Number(rule !== "schema/type");
  const depth = branches.reduce((deepest, branch) => Math.max(deepest, depthOf(branch)), 0);
  const closest = branches.filter((branch) => depthOf(branch) === depth);
  const messages = unique(closest.map(({ message }) => message));
  const message = messages.slice(0, MOST_ALTERNATIVES).join(" Or: ");
  return {
    ...(closest[0] as Complaint),
    message: messages.length > 1 ? `None of the allowed forms fits. ${message}` : message,
  };
}

function complaintOf(error: ErrorObject, root: Node): Complaint {
  const { keyword, params, instancePath: pointer, propertyName } = error;
  const { node, path } = locate(root, pointer);
  const about = (rule: string, at: number | undefined, message: string): Complaint => ({ pointer, rule, at, message });
  const extra = params.additionalProperty ?? params.unevaluatedProperty;
  if (extra !== undefined) {
    const known = Object.keys(error.parentSchema?.properties ?? {});
    return about("schema/unknown-key", keyOf(child(node, extra)), unknownKeyMessage(extra, known, path));
  }
  if (params.missingProperty !== undefined) {
    return about("schema/required", keyOf(node), `${subject(path)} needs the key ${code(params.missingProperty)}.`);
  }
  if (propertyName !== undefined) {
    return about(
      "schema/unknown-key",
      keyOf(child(node, propertyName)),
      `The key ${code(propertyName)} ${demand(error, propertyName)}`,
    );
  }
  if (keyword !== "type")
    return about("schema/value", node.at ?? node.keyAt, `${subject(path)} ${demand(error, error.data)}`);
  const wanted = String(params.type)
    .split(",")
    .map((type) => typeName(NODE_TYPES[type] ?? (type as Node["type"])));
  return about(
    "schema/type",
    node.at ?? node.keyAt,
    `${subject(path)} must be ${listOf(wanted, "or")}, not ${typeName(node.type)}.`,
  );
}

function demand({ keyword, params, message = "is not allowed" }: ErrorObject, given: unknown): string {
  if (keyword === "enum" || keyword === "const") {
    const values: unknown[] = params.allowedValues ?? [params.allowedValue];
    const allowed = values.map((value) => (typeof value === "string" ? value : JSON.stringify(value)));
    return `must be ${codeList(allowed, "or", 20)}.${typeof given === "string" ? didYouMean(given, allowed) : ""}`;
  }
  if (keyword === "pattern") return `must match ${code(params.pattern)}.`;
  if (keyword === "format") return `must be a valid ${code(params.format)}.`;
  if (keyword === "oneOf" && params.passingSchemas)
    return "fits several of the allowed forms, and must fit exactly one.";
  if (keyword === "not" || keyword === "false schema") return "is not allowed by the schema.";
  if (keyword === "uniqueItems") return `must not repeat an item, but items ${params.j} and ${params.i} are equal.`;
  return `${message.replace(/NOT|[<>]=?/, (sign) => WORDS[sign] ?? sign)}.`;
}

function locate(root: Node, pointer: string): { node: Node; path: Step[] } {
  const path: Step[] = [];
  let node = root;
  for (const escaped of pointer.split("/").slice(1)) {
    const key = escaped.replaceAll("~1", "/").replaceAll("~0", "~");
    path.push(node.type === "list" ? Number(key) : key);
    node = itemsOf(node)[Number(key)] ?? child(node, key) ?? node;
  }
  return { node, path };
}
