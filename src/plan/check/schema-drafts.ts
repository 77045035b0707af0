import { child, type Node, textOf, toPlain } from "../../syntax/node.ts";
import { formatPath, type Path } from "../../syntax/path.ts";
import { isPlainMap } from "../../util/collections.ts";
import { code } from "../../util/words.ts";
import type { SchemaFile } from "./schema-files.ts";

export type Draft = "04" | "07" | "2019-09" | "2020-12";

/** The draft that a schema declares, or those to try, newest first. Draft 7 only adds to draft 6. */
export function draftsFor(root: Node | undefined): Draft[] {
  const declared = textOf(child(root, "$schema"));
  if (declared === undefined || /json-schema\.org\/schema#?$/.test(declared)) return ["2020-12", "2019-09", "04"];
  const draft = /json-schema\.org\/draft[-/](0[467]|2019-09|2020-12)\/schema#?$/.exec(declared)?.[1];
  if (draft) return [draft === "06" ? "07" : (draft as Draft)];
  throw new Error(`${code(declared)} is none of the drafts 4, 6, 7, 2019-09 and 2020-12`);
}

type Keywords = Record<string, unknown>;

/** A file's schema, in the form in which Ajv does what the draft says. Throws when it is malformed. */
export function schemaOf({ parsed: { roots, source }, base }: SchemaFile, draft: Draft): object | boolean {
  const [root] = roots;
  if (root?.type === "boolean") return root.value as boolean;
  if (root?.type !== "map" || roots.length > 1) throw new Error(`${code(source.file)} must hold one map`);
  const { $schema: _draft, ...schema } = toPlain(root) as Keywords;
  adapt(schema, [], draft, source.file);
  return { ...schema, [draft === "04" ? "id" : "$id"]: base };
}

const HOLDS_ONE = /^(not|if|then|else|items|contains|propertyNames|(additional|unevaluated)(Items|Properties))$/;
const HOLDS_LIST = /^(allOf|anyOf|oneOf|items|prefixItems)$/;
const HOLDS_MAP = /^(properties|patternProperties|definitions|\$defs|dependentSchemas)$/;

function adapt(schema: unknown, path: Path, draft: Draft, file: string): void {
  const malformed = (at: Path, demand: string) => new Error(`${code(formatPath(at))} in ${code(file)} must ${demand}`);
  if (typeof schema === "boolean") return;
  // Ajv would take `port: integer` for a schema that allows anything.
  if (!isPlainMap(schema)) throw malformed(path, "be a schema, such as `{ type: string }`");
  const { required = [] } = schema;
  if (!Array.isArray(required) || required.some((key) => typeof key !== "string")) {
    throw malformed([...path, "required"], "be a list of names");
  }
  for (const [keyword, value] of Object.entries(schema)) {
    if (Array.isArray(value) ? HOLDS_LIST.test(keyword) : isPlainMap(value) && HOLDS_MAP.test(keyword)) {
      for (const [step, inner] of Array.isArray(value) ? value.entries() : Object.entries(value as Keywords)) {
        // Nothing need refer to a definition, so a comment may stand among them.
        if (isPlainMap(inner) || !/^(\$defs|definitions)$/.test(keyword))
          adapt(inner, [...path, keyword, step], draft, file);
      }
    } else if (HOLDS_ONE.test(keyword)) adapt(value, [...path, keyword], draft, file);
  }

  // No draft has these, but Ajv acts on them. With `$async` a validator returns a promise, which reads as a pass.
  delete schema.$async;
  if (draft !== "04") delete schema.id;
  if (schema.$ref !== undefined && (draft === "04" || draft === "07")) {
    for (const ignored of ["type", "id", "$id"]) delete schema[ignored];
  } else if (schema.$ref !== undefined && schema.$id !== undefined) {
    // Ajv loops when it resolves a reference that stands beside an id.
    schema.allOf = [schema.allOf ?? [], { $ref: schema.$ref }].flat();
    delete schema.$ref;
  }
  if (schema.type === undefined) delete schema.nullable;
}
