// What `pipegate registry` makes of the runtime's answers. Here each of them is needed, and all must agree.

import { timeoutOf } from "../../model/config.ts";
import type { Registry } from "../../model/registry.ts";
import { differencesBetween, updated } from "../../plan/registry/compare.ts";
import { loadRegistry } from "../../plan/registry/load.ts";
import { printRegistry } from "../../plan/registry/print.ts";
import type { Snapshot } from "../../snapshot/snapshot.ts";
import { type Finding, isError } from "../../syntax/finding.ts";
import { unique } from "../../util/collections.ts";
import { UsageError } from "../../util/errors.ts";
import { foldersAbove } from "../../util/paths.ts";
import { code, codeList } from "../../util/words.ts";
import type { Access, Caller, Deployable } from "../context.ts";
import { endpointsOf } from "../nodes/endpoint.ts";
import { FleetNode } from "../nodes/node.ts";
import { type Asked, askRuntime } from "./ask.ts";

export interface Answer {
  target: Asked;
  label: string;
  registry: Registry;
}

export interface Update {
  file: string;
  targets: string[];
  differences: string[];
  /** The file's new content, if it is to get any. */
  text?: string;
}

export async function requireAnswers(
  target: Asked,
  context: Access,
  { signal, progress }: Pick<Caller, "signal" | "progress">,
): Promise<Answer[]> {
  const limits = { signal, timeout: timeoutOf(target) };
  const nodesOf = async (): Promise<FleetNode[]> => {
    const host = {
      ...limits,
      target: target as Deployable,
      context,
      note() {},
      progress: (text: string) => progress?.(context.variables.redact(text)),
    };
    const endpoints = target.deploy ? await endpointsOf(host.target, context) : [];
    if (endpoints.length === 0) throw new UsageError(`The target ${code(target.name)} has no \`deploy.urls\` to ask.`);
    return Promise.all(endpoints.map((endpoint) => FleetNode.connect(host, endpoint, "", true)));
  };
  return (await askRuntime(target, context, limits, nodesOf)).map(({ label, registry, problem }) => {
    if (registry) return { target, label, registry };
    throw new UsageError(`${code(label)} could not be asked what it offers, so no file was written. ${problem}`);
  });
}

/** `answers` are those of every node of every target that has this file first. */
export async function updateOf(
  file: string,
  answers: readonly Answer[],
  files: Snapshot,
  isCheck: boolean,
): Promise<Update> {
  const problem = [file, ...foldersAbove(file)].map((path) => files.entries.get(path)?.problem).find(Boolean);
  if (problem) throw new UsageError(`The registry ${code(file)} is out of reach. ${problem}`);
  const [first] = answers as [Answer];
  const dissenter = answers.find((other) => disagreementOf(first, other));
  if (dissenter && !isCheck) {
    throw new UsageError(
      `${codeList([first.label, dissenter.label])} offer different things, so ${code(file)} was not written. ` +
        `${disagreementOf(first, dissenter)} Ask again when they run the same build.`,
    );
  }

  const old = await readOld(file, first.target, files);
  const against = ({ registry, label }: Answer): string[] =>
    differencesBetween(old?.sections ?? [], updated(old, registry), [
      "the file",
      dissenter ? code(label) : "the runtime",
    ]);
  const differences = old
    ? (dissenter ? answers : [first]).flatMap(against)
    : ["The file does not exist, or is empty."];
  const text = isCheck || differences.length === 0 ? undefined : printRegistry(updated(old, first.registry), file);
  return { file, targets: unique(answers.map(({ target }) => target.name)), differences, text };
}

/** One with a fault may hold what someone wrote, and so is not overwritten. */
async function readOld(file: string, target: Asked, files: Snapshot): Promise<Registry | undefined> {
  const { source, problem } = await files.text(file);
  if (!files.has(file) || (!problem && source.text.trim() === "")) return undefined;
  const { registry, findings } = await loadRegistry(files, target, [file]);
  if (registry) return registry;
  const [{ line, message }] = findings.filter(isError) as [Finding];
  throw new UsageError(
    `${code(`${file}:${line}`)} cannot be read, so it is left as it is. ${message} Or delete the file.`,
  );
}

function disagreementOf(one: Answer, other: Answer): string | undefined {
  if (one.registry === other.registry) return undefined;
  return differencesBetween(one.registry.sections, other.registry.sections, [code(one.label), code(other.label)])[0];
}
