import { Ajv, type Options, type ValidateFunction } from "ajv";
import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";
import type Core from "ajv/dist/core.js";
import Ajv04 from "ajv-draft-04";
import addFormats from "ajv-formats";
import { child, type Node, textOf, toPlain } from "../../syntax/node.ts";
import { code } from "../../util/words.ts";
import type { SchemaFile } from "./schema-files.ts";

type Draft = "04" | "07" | "2019-09" | "2020-12";

const OPTIONS: Options = {
  allErrors: true,
  verbose: true,
  strict: false,
  logger: false,
  ownProperties: true,
  multipleOfPrecision: 9,
  // The compiler refuses a malformed keyword by itself, and compiling the meta-schema would double the start-up.
  validateSchema: false,
  code: { optimize: false, regExp: Object.assign(lenientRegExp, { code: "lenientRegExp" }) },
};
/** Up to draft 7, whatever stands beside a `$ref` is ignored. */
const OLDER: Options = { ...OPTIONS, ignoreKeywordsWithRef: true };

const COMPILERS: Record<Draft, (extra: Options) => Core.default> = {
  "04": (extra) => new Ajv04.default({ ...OLDER, ...extra }),
  "07": (extra) => new Ajv({ ...OLDER, ...extra }),
  "2019-09": (extra) => new Ajv2019({ ...OPTIONS, ...extra }),
  "2020-12": (extra) => new Ajv2020({ ...OPTIONS, ...extra }),
};

/** Compiles the first file, in the draft that it declares or else the newest that takes it. Throws when none does. */
export function compileSchema(schemaFiles: readonly SchemaFile[], options: Options = {}): ValidateFunction {
  const failures: unknown[] = [];
  for (const draft of draftsFor(schemaFiles[0]?.parsed.roots[0])) {
    try {
      const ajv = COMPILERS[draft](options);
      addFormats.default(ajv);
      const added = new Set<string>();
      for (const file of schemaFiles) {
        if (added.has(file.base)) continue;
        added.add(file.base);
        ajv.addSchema(schemaOf(file, draft), file.uri);
      }
      return ajv.getSchema(schemaFiles[0]?.uri ?? "") as ValidateFunction;
    } catch (error) {
      failures.push(error);
    }
  }
  throw failures[0];
}

function draftsFor(root: Node | undefined): Draft[] {
  const declared = textOf(child(root, "$schema"));
  if (declared === undefined || /json-schema\.org\/schema#?$/.test(declared)) return ["2020-12", "2019-09", "04"];
  const draft = /json-schema\.org\/draft[-/](0[467]|2019-09|2020-12)\/schema#?$/.exec(declared)?.[1];
  if (draft) return [draft === "06" ? "07" : (draft as Draft)];
  throw new Error(`${code(declared)} is none of the drafts 4, 6, 7, 2019-09 and 2020-12`);
}

function schemaOf({ parsed: { roots, source }, base }: SchemaFile, draft: Draft): object | boolean {
  const [root] = roots;
  if (root?.type === "boolean") return root.value as boolean;
  if (root?.type !== "map" || roots.length > 1) throw new Error(`${code(source.file)} must hold one map`);
  // With `$async` a validator returns a promise, which would read as a pass.
  const { $schema: _draft, $async: _async, ...schema } = toPlain(root) as Record<string, unknown>;
  return { ...schema, [draft === "04" ? "id" : "$id"]: base };
}

/** Patterns written for other languages often have escapes that JavaScript's Unicode mode refuses. */
function lenientRegExp(pattern: string, flags: string): RegExp {
  try {
    return new RegExp(pattern, flags);
  } catch {
    return new RegExp(pattern);
  }
}
