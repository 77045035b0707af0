import type { Component, Need } from "../../../model/component.ts";
import type { Context } from "../../../model/kind.ts";
import { trackedInputs } from "../../../plan/read/stages.ts";
import { listNode, mapNode, type Node, scalar } from "../../../syntax/node.ts";
import { unique, uniqueBy } from "../../../util/collections.ts";
import type { Lock } from "./locks.ts";
import type { Side, Stage } from "./stage.ts";

/** A stage as it is compared and linked. Its lock, if any, fills in the sides that could not be read. */
export async function componentOf(
  stage: Stage,
  params: Node | undefined,
  lock: Lock | undefined,
  context: Context,
): Promise<Component> {
  const { registration, deps, outs, uncached, gaps } = stage;
  const { location } = registration;
  const lockedDeps = (deps.isOpen && lock?.deps) || [];
  const lockedOuts = (outs.isOpen && lock?.outs) || [];
  // Without knowing the overrides, the annotations' paths are only the likeliest ones.
  const areDefaults = registration.deps === undefined;
  const declared = [...(areDefaults && lock ? [] : deps.artifacts.values())].flatMap((artifact) =>
    artifact.paths.map((name): Need => {
      return {
        name,
        location: artifact.location.source.file === location.source.file ? artifact.location : location,
        optional: areDefaults || undefined,
      };
    }),
  );
  const needs = uniqueBy([...declared, ...lockedDeps.map((name) => ({ name, location }))], ({ name }) => name);
  const read = needs.map(({ name }) => name);
  const written = [...outs.artifacts.values()].flatMap(({ paths }) => paths);
  const known = new Set(written);
  const value = mapNode([
    ["function", scalar(registration.signature.name)],
    ["deps", shown(deps)],
    ["outs", shown(outs)],
    ["uncached", setOf(uncached)],
    ["locked-deps", setOf(lockedDeps)],
    ["locked-outs", setOf(lockedOuts)],
    ["params", params],
    ["mutex", setOf(registration.mutex.map((group) => group.trim().toLowerCase()))],
    ["code", registration.code],
    ["inputs", context.compares ? await trackedInputs(context, read) : undefined],
  ]);
  return {
    type: "stage",
    name: registration.name,
    location,
    value,
    needs,
    provides: [...written, ...unique(lockedOuts).filter((path) => !known.has(path))],
    incomplete: gaps.length > 0 || undefined,
  };
}

function shown({ artifacts }: Side): Node {
  return mapNode(
    Array.from(artifacts, ([name, artifact]) => {
      const paths = artifact.shown.map((path) => scalar(path));
      return [name, paths.length === 1 ? paths[0] : listNode(paths)];
    }),
  );
}

function setOf(items: readonly string[]): Node | undefined {
  return items.length > 0
    ? listNode(
        unique(items).map((item) => scalar(item)),
        { unordered: true },
      )
    : undefined;
}
