import { posix } from "node:path";
import type { Location } from "../../../syntax/source.ts";
import { isWithin } from "../../../util/paths.ts";
import { code } from "../../../util/words.ts";
import type { Findings } from "./findings.ts";
import { type Gap, gapOf } from "./gap.ts";
import type { Project } from "./project.ts";
import { CHECKOUT, inRepository } from "./python/paths.ts";
import { is, settled, type Value } from "./python/values.ts";

/** One dep or output, which may be several files. */
export interface Artifact {
  /** From the repository's root. */
  paths: string[];
  /** For the diff, with `*` for what is not known. */
  shown: string[];
  gaps: Gap[];
  location: Location;
}

export interface PathRequest {
  value: Value;
  location: Location;
  /** The absolute folder that a relative path starts from, if it is known. */
  root: string | undefined;
  isOutput: boolean;
}

export function artifactOf(request: PathRequest, project: Project, findings: Findings): Artifact {
  const { location, root } = request;
  const artifact: Artifact = { paths: [], shown: [], gaps: [], location };
  const value = settled(request.value);
  for (const item of is("list", value) ? value.items : [value]) {
    if (typeof item === "string") {
      const path = root === undefined ? undefined : resolve(item, root, request, project, findings);
      if (path !== undefined) artifact.paths.push(path);
      artifact.shown.push(path ?? item);
    } else {
      artifact.gaps.push(is("unknown", item) ? gapOf(item) : { location, cause: "one of its paths is not plain text" });
      artifact.shown.push((is("unknown", item) && item.sketch) || "*");
    }
  }
  return artifact;
}

/** Undefined for a path that is refused, or that lies outside the repository. */
function resolve(
  written: string,
  root: string,
  { location, isOutput }: PathRequest,
  { boundary }: Project,
  findings: Findings,
): string | undefined {
  const text = written.replaceAll("\\", "/");
  if (/^\s*(\/|[a-z]:\/)?\s*$/i.test(text.trim()) || /[\0\r\n]/.test(text)) {
    const message = "A path must not be empty, be the root folder or hold a line break. Name a file or a folder.";
    findings.error("pivot/invalid-path", location, message);
    return undefined;
  }
  const whole = text.startsWith("/") ? text : posix.join(root, text);
  const path = inRepository(whole);
  if (path !== undefined && isWithin(boundary, path)) return path;
  if (!text.startsWith("/") && root.startsWith(CHECKOUT)) {
    findings.error(
      "pivot/invalid-path",
      location,
      `${code(written)} leads out of the project. Keep the path inside it.`,
    );
  } else if (isOutput) {
    const message = `The output ${code(written)} is an absolute path, which Pivot refuses unless the project lies above it. Make it relative.`;
    findings.warning("pivot/invalid-path", location, message);
  }
  return undefined;
}
