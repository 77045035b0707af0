// What DVC refuses among a stage's deps, params and outputs, once they are interpolated.
import { child, isScalar, itemsOf, type Node, typeName } from "../../../syntax/node.ts";
import { code } from "../../../util/words.ts";
import type { ResolvedPath } from "./paths.ts";
import { isStageFile } from "./project.ts";
import type { FileReading } from "./reading.ts";

export const OUTPUT_FIELDS = ["outs", "metrics", "plots"];

/** The schema cannot see what an expression will stand for. */
export function checkNames(reading: FileReading, fields: Node): void {
  for (const field of ["deps", "params", ...OUTPUT_FIELDS]) {
    for (const entry of itemsOf(child(fields, field)).filter(isScalar)) {
      if (entry.type === "string" && entry.text !== "") continue;
      const found = entry.type === "string" ? "empty text" : typeName(entry.type);
      reading.error(
        "schema/value",
        entry,
        `An entry of ${code(field)} must be a name, but this one comes to ${found}.`,
      );
    }
  }
}

export function checkInput(reading: FileReading, { path, at }: ResolvedPath & { at: number | undefined }): void {
  if (!isStageFile(path)) return;
  const advice = path.endsWith(".dvc") ? `List ${code(path.slice(0, -".dvc".length))} instead.` : "Remove it here.";
  reading.shared.add(at, {
    rule: "dvc/dependency",
    cause: path,
    message: () => `${code(path)} is one of DVC's own files, so no stage can depend on it. ${advice}`,
  });
}
