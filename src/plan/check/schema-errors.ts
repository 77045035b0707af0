import type { ErrorObject } from "ajv";
import { subject, unknownKeyMessage } from "../../syntax/conform.ts";
import type { FindingLog } from "../../syntax/finding.ts";
import { child, itemsOf, keyOf, type Node, typeName } from "../../syntax/node.ts";
import type { Step } from "../../syntax/path.ts";
import { code, codeList, didYouMean, listOf } from "../../util/words.ts";
import { type Complaint, complaintsOfMeantForm } from "./schema-choices.ts";

const NODE_TYPES: Record<string, Node["type"]> = { object: "map", array: "list", number: "float" };
const WORDS: Record<string, string> = { NOT: "not", ">=": "at least", "<=": "at most", ">": "above", "<": "below" };

/** Turns the validator's errors into findings at their lines, one for each mistake. */
export function reportSchemaErrors(errors: readonly ErrorObject[], root: Node, log: FindingLog): void {
  const complaints: Complaint[] = [];
  const countBefore: number[] = [];
  for (const [index, error] of errors.entries()) {
    countBefore.push(complaints.length);
    // These only sum up the errors before them.
    if (error.keyword === "if" || error.keyword === "propertyNames") continue;
    const complaint = complaintOf(error, root);
    const { branchErrors, branchEnds, passingSchemas } = error.params;
    if (branchErrors === undefined) {
      complaints.push(complaint);
      continue;
    }
    const bounds = [0, ...branchEnds].map((end) => countBefore[index - branchErrors + end] as number);
    const forms = (Array.isArray(error.schema) ? error.schema : [])
      .map((schema, place) => ({ schema, complaints: complaints.slice(bounds[place], bounds[place + 1]) }))
      .filter((form) => form.complaints.length > 0);
    complaints.length = bounds[0] as number;
    const noneFits = !passingSchemas && forms.length > 0;
    for (const one of noneFits ? complaintsOfMeantForm(forms, error.instancePath) : [complaint]) complaints.push(one);
  }
  for (const { rule, at, message } of complaints) log.error(rule, at, message);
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
  if (keyword === "enum" || keyword === "const") {
    const allowed = params.allowedValues ?? [params.allowedValue];
    const messageFor = (values: unknown[]): string => `${subject(path)} ${oneOfThese(values, error.data)}`;
    return { ...about("schema/value", node.at ?? node.keyAt, messageFor(allowed)), choice: { allowed, messageFor } };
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
  if (keyword === "enum" || keyword === "const")
    return oneOfThese(params.allowedValues ?? [params.allowedValue], given);
  if (keyword === "pattern") return `must match ${code(params.pattern)}.`;
  if (keyword === "format") return `must be a valid ${code(params.format)}.`;
  if (keyword === "oneOf" && params.passingSchemas)
    return "fits several of the allowed forms, and must fit exactly one.";
  if (keyword === "not" || keyword === "false schema") return "is not allowed by the schema.";
  if (keyword === "uniqueItems") return `must not repeat an item, but items ${params.j} and ${params.i} are equal.`;
  return `${message.replace(/NOT|[<>]=?/, (sign) => WORDS[sign] ?? sign)}.`;
}

function oneOfThese(values: readonly unknown[], given: unknown): string {
  const allowed = values.map((value) => (typeof value === "string" ? value : JSON.stringify(value)));
  return `must be ${codeList(allowed, "or", 20)}.${typeof given === "string" ? didYouMean(given, allowed) : ""}`;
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
