import { _, Ajv, type Name, type Options, type ValidateFunction } from "ajv";
import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";
import type Core from "ajv/dist/core.js";
import Ajv04 from "ajv-draft-04";
import addFormats from "ajv-formats";
import { type Draft, draftsFor, schemaOf } from "./schema-drafts.ts";
import type { SchemaFile } from "./schema-files.ts";
import { lenientRegExp } from "./schema-patterns.ts";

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
      addAllFormats(ajv);
      countBranchErrors(ajv);
      for (const file of schemaFiles) ajv.addSchema(schemaOf(file, draft), file.uri);
      return ajv.getSchema(schemaFiles[0]?.uri ?? "") as ValidateFunction;
    } catch (error) {
      failures.push(error);
    }
  }
  throw failures[0];
}

/** The international formats are the ASCII ones, with any other letter allowed where a Latin one is. */
function addAllFormats(ajv: Core.default): void {
  addFormats.default(ajv);
  const plain = { iri: "uri", "iri-reference": "uri-reference", "idn-email": "email", "idn-hostname": "hostname" };
  for (const [name, ascii] of Object.entries(plain)) {
    const format = ajv.formats[ascii] as RegExp | ((text: string) => boolean);
    const test = format instanceof RegExp ? (text: string) => format.test(text) : format;
    ajv.addFormat(name, (text) => test(text.replace(/[^\0-\xa0]/gu, "a")));
  }
}

/** Ajv lists errors flat. This has each choice say how many errors its branches had made at the end of each. */
function countBranchErrors(ajv: Core.default): void {
  for (const keyword of ["anyOf", "oneOf", "contains"]) {
    const definition = ajv.getKeyword(keyword);
    if (typeof definition !== "object" || !definition.error || !("code" in definition)) continue;
    const { code, error } = definition;
    const counts = new WeakMap<object, Name>();
    definition.code = (cxt, ruleType) => {
      const ends = cxt.gen.const("ends", _`[]`);
      const subschema = cxt.subschema.bind(cxt);
      counts.set(cxt, ends);
      cxt.subschema = (...branch) => {
        const result = subschema(...branch);
        cxt.gen.code(_`${ends}.push(errors - ${cxt.errsCount})`);
        return result;
      };
      code(cxt, ruleType);
    };
    definition.error = {
      message: error.message,
      params: (cxt) => {
        const own = typeof error.params === "function" ? error.params(cxt) : _`{}`;
        return _`{...${own}, branchErrors: errors - ${cxt.errsCount}, branchEnds: ${counts.get(cxt)}}`;
      },
    };
  }
}
