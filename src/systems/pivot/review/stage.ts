// Lays a registration's overrides over its function's annotations.
import { code, codeList, didYouMean } from "../../../util/words.ts";
import type { Findings } from "./findings.ts";
import type { Gap } from "./gap.ts";
import type { Marker } from "./library.ts";
import type { Allowance } from "./limits.ts";
import { type Artifact, artifactOf } from "./paths.ts";
import type { Project } from "./project.ts";
import { absolute } from "./python/paths.ts";
import { is, sizeOf, type Value } from "./python/values.ts";
import type { Override, Registration } from "./registration.ts";
import { SINGLE } from "./signature.ts";

export interface Side {
  artifacts: Map<string, Artifact>;
  /** There may be other paths, or these may be the wrong ones. */
  isOpen: boolean;
}

export interface Stage {
  registration: Registration;
  deps: Side;
  outs: Side;
  /** The outputs that Pivot does not keep in its cache. */
  uncached: string[];
  gaps: Gap[];
}

export function stageOf(registration: Registration, project: Project, findings: Findings, allowance: Allowance): Stage {
  const { signature, root } = registration;
  const locate = (value: Value, { location }: Marker | Override, isOutput: boolean, from = root): Artifact => {
    for (const path of is("list", value) ? value.items : [value])
      allowance.spend(registration.location.at, sizeOf(path));
    return artifactOf({ value, location, root: from, isOutput }, project, findings);
  };
  checkDeps(registration, findings);
  checkOuts(registration, findings);

  const deps = new Map<string, Artifact>();
  for (const [name, source] of overlay(signature.deps, registration.deps, signature.inputGap)) {
    const sort = signature.deps.get(name)?.sort;
    const isUnfilled = sort === "PlaceholderDep" && !registration.deps?.has(name);
    if (sort !== "IncrementalOut" && !isUnfilled) deps.set(name, locate(source.path, source, false));
  }

  const outs = new Map<string, Artifact>();
  const uncached: string[] = [];
  for (const [name, source] of registration.outs
    ? overlay(signature.outs, registration.outs, signature.outputGap)
    : []) {
    const marker = signature.outs.get(name);
    const from = marker?.sort === "IncrementalOut" ? absolute(project.root) : root;
    outs.set(name, locate(source.path, source, true, from));
    if ((source.cache ?? marker?.cache) === false) uncached.push(name);
    if (marker?.sort === "DirectoryOut") checkFolder(source, findings);
  }

  const gaps = [...registration.gaps, signature.inputGap, signature.outputGap].filter((gap) => gap !== undefined);
  const sideOf = (artifacts: Map<string, Artifact>, isKnown: boolean): Side => {
    const own = [...artifacts.values()].flatMap((artifact) => artifact.gaps);
    for (const gap of own) gaps.push(gap);
    return { artifacts, isOpen: !isKnown || root === undefined || own.length > 0 };
  };
  return {
    registration,
    deps: sideOf(deps, registration.deps !== undefined && !signature.inputGap),
    outs: sideOf(outs, registration.outs !== undefined && !signature.outputGap),
    uncached,
    gaps,
  };
}

/** An override that names no marker counts only while there may be markers that were not read. */
function overlay(
  markers: ReadonlyMap<string, Marker>,
  overrides: ReadonlyMap<string, Override> | undefined,
  gap: Gap | undefined,
): Map<string, Marker | Override> {
  return new Map<string, Marker | Override>([
    ...markers,
    ...[...(overrides ?? [])].filter(([name]) => gap || markers.has(name)),
  ]);
}

function checkDeps({ signature, deps, location }: Registration, findings: Findings): void {
  const func = code(signature.name);
  for (const [name, { sort }] of signature.deps) {
    if (sort !== "PlaceholderDep" || !deps || deps.has(name)) continue;
    findings.error(
      "pivot/invalid-override",
      location,
      `${code(name)} of ${func} is a ${code(sort)}, which has no path. Give it one here.`,
    );
  }
  for (const [name, override] of signature.inputGap ? [] : (deps ?? [])) {
    const marker = signature.deps.get(name);
    if (marker && marker.sort !== "IncrementalOut") continue;
    const message = `${func} has no ${code("Dep")} called ${code(name)}, so Pivot ignores this path.${adviceOn(name, signature.deps)}`;
    findings.warning("pivot/unused-setting", override.location, message);
  }
}

function checkOuts({ signature, outs }: Registration, findings: Findings): void {
  const func = code(signature.name);
  for (const [name, { location, sort }] of outs ?? []) {
    const marker = signature.outs.get(name);
    const refuse = (message: string): void => findings.error("pivot/invalid-override", location, message);
    if (!marker && signature.outputGap) continue;
    if (!sort && signature.outs.size === 0) {
      findings.warning(
        "pivot/unused-setting",
        location,
        `${func} declares no outputs, so Pivot ignores this path. Annotate what it returns.`,
      );
    } else if (signature.outs.has(SINGLE) && (sort || !marker)) {
      refuse(`${func} returns a single output without a name. Override it as ${code(SINGLE)}, among the outs.`);
    } else if (!marker) refuse(`${func} has no output called ${code(name)}.${adviceOn(name, signature.outs)}`);
    else if (marker.sort === "IncrementalOut") {
      refuse(
        `${code(name)} of ${func} is an ${code(marker.sort)}, which cannot be overridden. Change its annotation instead.`,
      );
    } else if (sort && marker.sort !== sort) {
      refuse(
        `${code(name)} of ${func} is annotated with ${code(marker.sort)}, not ${code(sort)}. Move it to ${code("outs")}.`,
      );
    }
  }
}

function checkFolder({ path, location }: Marker | Override, findings: Findings): void {
  if (typeof path !== "string" || path.endsWith("/")) return;
  findings.error(
    "pivot/invalid-path",
    location,
    `The path of a ${code("DirectoryOut")} must end in ${code("/")}. Write ${code(`${path}/`)}.`,
  );
}

function adviceOn(name: string, markers: ReadonlyMap<string, Marker>): string {
  return didYouMean(name, markers.keys()) || (markers.size > 0 ? ` It has ${codeList([...markers.keys()])}.` : "");
}
