// `--validate`. A review fills in no variable, so that it needs no secret and says the same everywhere.

import path from "node:path";
import { type Config, DEFAULT_ENVIRONMENT, placementsOf, timeoutOf } from "../../model/config.ts";
import { FILLED_IN_LATER } from "../../plan/check/placeholders.ts";
import type { Validator } from "../../plan/check/validation.ts";
import type { Snapshot } from "../../snapshot/snapshot.ts";
import type { Finding } from "../../syntax/finding.ts";
import { placeholderPattern } from "../../syntax/placeholders.ts";
import { accessOf } from "../access.ts";
import type { Caller } from "../context.ts";
import { releaseOf, sourceOf } from "../release.ts";
import { type Failure, validate } from "./validate.ts";

const UNFILLED = "A variable there is filled in only when deploying, so the deploy decides.";

export interface Reviewed {
  /** The repository's folder. */
  root: string;
  config: Pick<Config, "home" | "policy">;
  files: Snapshot;
  commit?: string;
  environment?: string;
  /** Those that `{file}` stands for. Default: all of a target's. */
  only?: ReadonlySet<string>;
}

export function validatorFor(reviewed: Reviewed, caller: Omit<Caller, "actor">): Validator {
  const { root, config, files, commit = "", environment = DEFAULT_ENVIRONMENT, only } = reviewed;
  const context = { ...accessOf(caller, path.join(root, config.home), environment), config };
  return async (target, argv) => {
    const release = await releaseOf(target, sourceOf(target, commit), files);
    const { models, unchecked } = release.reading;
    const texts = new Map(models.map(({ source }) => [source.file, source.text]));
    const plain = [...texts.keys()].filter((file) => !unchecked?.has(file));
    const named = plain.filter((file) => only?.has(file));
    const limits = { signal: caller.signal, timeout: timeoutOf(target) };
    const { failures, ...result } = await validate(release, argv, named.length > 0 ? named : plain, context, limits);

    const names = placementsOf(target).flatMap(({ deploy }) => deploy?.variables ?? []);
    const isOpen = (text = ""): boolean => names.length > 0 && text.search(placeholderPattern(names)) >= 0;
    const mayBeAboutValue = ({ finding: { file, line }, suspects }: Failure): boolean =>
      suspects?.some((suspect) => isOpen(texts.get(suspect))) ?? isOpen(entryAt(line, texts.get(file)));
    const findings = failures.map((failure): Finding => {
      const { finding } = failure;
      return mayBeAboutValue(failure)
        ? { ...finding, severity: "warning", message: `${finding.message} ${UNFILLED}` }
        : finding;
    });
    const skipped = failures.some(mayBeAboutValue) ? FILLED_IN_LATER : result.skipped;
    return { ...result, findings, skipped };
  };
}

/** A line with those that are indented below it, as a checker may name only where a value starts. */
function entryAt(line: number, text = ""): string {
  const [first = "", ...rest] = text.split("\n").slice(line - 1);
  const end = rest.findIndex((other) => /\S/.test(other) && other.search(/\S/) <= first.search(/\S/));
  return [first, ...rest.slice(0, end < 0 ? undefined : end)].join("\n");
}
