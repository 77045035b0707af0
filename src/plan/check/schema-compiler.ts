import { _, Ajv, type Options, type ValidateFunction } from "ajv";
import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";
import type Core from "ajv/dist/core.js";
import Ajv04 from "ajv-draft-04";
import addFormats from "ajv-formats";
import { type Draft, draftsFor, schemaOf } from "./schema-drafts.ts";
import type { SchemaFile } from "./schema-files.ts";

const ANCHORS: Record<string, string> = { "\\A": "^", "\\z": "$", "\\Z": "$" };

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

/** Ajv lists errors flat. This has each choice say how many of the errors before its own come from its branches. */
function countBranchErrors(ajv: Core.default): void {
  for (const keyword of ["anyOf", "oneOf", "contains"]) {
    const definition = ajv.getKeyword(keyword);
    if (typeof definition !== "object" || !definition.error) continue;
    const { message, params } = definition.error;
    definition.error = {
      message,
      params: (cxt) => {
        const own = typeof params === "function" ? params(cxt) : _`{}`;
        return _`{...${own}, branchErrors: errors - ${cxt.errsCount}}`;
      },
    };
  }
}

/** Patterns written for Python, Go or Java have flags, anchors and escapes that JavaScript's Unicode mode refuses. */
function lenientRegExp(written: string, unicode: string): RegExp {
  const [, flags = "", rest = ""] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(written) ?? [];
  const pattern = rest.replace(/\\./gs, (escaped) => ANCHORS[escaped] ?? escaped);
  try {
    return new RegExp(pattern, flags + unicode);
  } catch {
    return new RegExp(pattern, flags);
  }
}
