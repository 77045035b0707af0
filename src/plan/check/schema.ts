import type { FileModel } from "../../model/component.ts";
import type { Files } from "../../snapshot/files.ts";
import { type Finding, FindingLog, findingAt, isError } from "../../syntax/finding.ts";
import { scalar, toPlain } from "../../syntax/node.ts";
import type { Source } from "../../syntax/source.ts";
import { messageOf } from "../../util/errors.ts";
import { endsWithin } from "../../util/time-limit.ts";
import { code } from "../../util/words.ts";
import { compileSchema } from "./schema-compiler.ts";
import { reportSchemaErrors } from "./schema-errors.ts";
import { loadSchemaFiles, REPOSITORY_URI } from "./schema-files.ts";

/** The processor's time for one megabyte of documents, which takes an ordinary schema a few dozen milliseconds. */
const PATIENCE_MS = 5000;

/** Validates every document of the models against the JSON Schema at `path`. An empty file is a null. */
export async function checkSchema(models: readonly FileModel[], files: Files, path: string): Promise<Finding[]> {
  const schemaFiles = await loadSchemaFiles(files, path);
  const findings = schemaFiles.flatMap(({ parsed }) => parsed.findings);
  if (findings.some(isError)) return findings;
  let current = schemaFiles[0]?.parsed.source as Source;
  let problem: string;
  try {
    const megabytes = models.reduce((size, { source }) => size + source.text.length, 0) / 2 ** 20;
    const { length } = findings;
    const ended = endsWithin(PATIENCE_MS * Math.max(1, megabytes), () => {
      // It may be started again.
      findings.length = length;
      const validate = compileSchema(schemaFiles);
      for (const { source, roots, readable } of models) {
        if (!roots || !readable) continue;
        current = source;
        const log = new FindingLog(source);
        for (const root of roots.length > 0 ? roots : [scalar(null, 0)]) {
          if (!validate(toPlain(root))) reportSchemaErrors(validate.errors ?? [], root, log);
        }
        for (const finding of log.findings) findings.push(finding);
      }
    });
    if (ended) return findings;
    problem = `Checking this file against ${code(path)} takes too long. Look for a \`pattern\` that backtracks, such as \`(a+)+\`.`;
  } catch (error) {
    problem = explain(error, path);
  }
  return [...findings, findingAt({ source: current, at: 0 }, "error", "schema/unusable", problem)];
}

function explain(error: unknown, path: string): string {
  if (error instanceof RangeError)
    return `The schema ${code(path)} refers to itself without end. Break the loop of \`$ref\`.`;
  const missing = (error as { missingRef?: string }).missingRef?.replace(REPOSITORY_URI, "");
  if (missing === undefined)
    return `The schema ${code(path)} is not valid: ${messageOf(error).replaceAll(REPOSITORY_URI, "")}.`;
  return `The reference ${code(missing)} leads to nothing in the repository, and none is fetched. Commit that schema, or mend the \`$ref\`.`;
}
