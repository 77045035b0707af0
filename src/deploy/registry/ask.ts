// Asks a running service what it offers. It changes nothing.

import type { Target } from "../../model/config.ts";
import type { Registry } from "../../model/registry.ts";
import type { Runtime } from "../../model/runtime.ts";
import { Rejected } from "../../model/runtime-errors.ts";
import { readRegistry } from "../../plan/registry/load.ts";
import { type Decoded, decode } from "../../syntax/decode.ts";
import { isError } from "../../syntax/finding.ts";
import { isScalar } from "../../syntax/node.ts";
import { type Parsed, parse } from "../../syntax/parse.ts";
import { messageOf } from "../../util/errors.ts";
import { inParallel } from "../../util/parallel.ts";
import { remembered } from "../../util/remembered.ts";
import { code } from "../../util/words.ts";
import type { Access } from "../context.ts";
import { Command, type Limits } from "../io/commands.ts";
import type { FleetNode } from "../nodes/node.ts";

export type Asked = Target & { runtime?: Runtime };

/** One node's answer, or one command's. Nodes that answer alike share their `registry`. */
export type LiveRegistry = { label: string } & (
  | { registry: Registry; problem?: undefined }
  | { registry?: undefined; problem: string; isUnsupported: boolean }
);

interface Question {
  label: string;
  ask(): Promise<readonly (Buffer | string)[] | undefined>;
}

const NO_ROUTE = "It has no route that lists what it offers.";

export function canBeAsked({ contracts, runtime }: Asked): boolean {
  return contracts.source !== undefined || runtime?.listings !== undefined;
}

/** Throws for a missing variable, and on a cancellation. */
export async function askRuntime(
  target: Asked,
  context: Access,
  limits: Limits,
  nodesOf: () => Promise<readonly FleetNode[]>,
): Promise<LiveRegistry[]> {
  const read = new Map<string, Promise<Registry>>();
  return inParallel(await questionsFor(target, context, limits, nodesOf), async ({ label, ask }) => {
    try {
      const texts = await ask();
      if (!texts) return { label, problem: NO_ROUTE, isUnsupported: true };
      return { label, registry: await remembered(read, texts.join("\0"), () => registryIn(texts, target)) };
    } catch (error) {
      limits.signal?.throwIfAborted();
      return { label, problem: context.variables.redact(messageOf(error)), isUnsupported: false };
    }
  });
}

async function questionsFor(
  target: Asked,
  context: Access,
  limits: Limits,
  nodesOf: () => Promise<readonly FleetNode[]>,
): Promise<Question[]> {
  const { source } = target.contracts;
  const running = (label: string, command: Command): Question => ({ label, ask: async () => [await command.run()] });
  if (source && "command" in source && !source.command.some((argument) => argument.includes("PIPEGATE_URL")))
    return [running(target.name, new Command(source.command, target, context, limits))];
  return (await nodesOf()).map((node) => {
    const { label, http } = node;
    if (!source) return { label, ask: async () => target.runtime?.listings?.(http) };
    if ("command" in source) return running(label, node.command(source.command));
    return { label, ask: async () => [(await http.get(source.path)).orThrow().bytes] };
  });
}

async function registryIn(texts: readonly (Buffer | string)[], target: Target): Promise<Registry> {
  const parsed = await Promise.all(texts.map((text) => parseAnswer(decode("answer", Buffer.from(text)))));
  const { registry, findings } = await readRegistry(parsed, target, { isAnswer: true });
  if (registry?.sections.length) return registry;
  const cause = findings.find(isError)?.message ?? `It lists neither ${code("plugins")} nor ${code("features")}.`;
  throw new Rejected(`Its answer is no registry. ${cause}`);
}

/** An answer has no name to tell its format by. */
async function parseAnswer(decoded: Decoded): Promise<Parsed> {
  for (const format of ["json", "yaml", "toml"] as const) {
    const parsed = await parse(decoded, { format });
    if (parsed.roots.some((root) => !isScalar(root)) && decoded.source.text.trim()) return parsed;
  }
  return parse(decoded, { format: /^\s*[[{]/.test(decoded.source.text) ? "json" : "yaml" });
}
