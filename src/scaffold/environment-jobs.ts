// A job for each environment, and when each runs.

import { unicodeEscape } from "../util/words.ts";
import type { Job } from "./job.ts";
import { freeName, slugOf } from "./names.ts";
import type { DeploySettings, EnvironmentSettings } from "./workflow-settings.ts";
import { block, indented, word } from "./yaml-text.ts";

type Stage = EnvironmentSettings & { id: string };

const ON_PUSH = "github.event_name == 'push'";

export function driftJobs(settings: DeploySettings): Job[] {
  return stagesOf(settings).map(jobOf);
}

export function rollbackJobs(settings: DeploySettings): Job[] {
  return stagesOf(settings).map((stage) => ({ ...jobOf(stage), control: [`if: ${isChosen(stage)}`] }));
}

/** A push runs them in order. The form runs only the one that it names, so a force reaches no other. */
export function deployJobs(settings: DeploySettings, group: string): Job[] {
  const stages = stagesOf(settings);
  return stages.map((stage) => ({
    ...jobOf(stage),
    isNeeded: stages.some((later) => needOf(later, stages) === stage),
    control: [
      ...whenToDeploy(stage, needOf(stage, stages), settings.branches),
      ...block("concurrency", [`group: ${word(`${group}/${stage.name}`)}`, "queue: max"]),
    ],
  }));
}

function stagesOf({ environments }: DeploySettings): Stage[] {
  const ids: string[] = [];
  return environments.map((environment) => {
    const slug = slugOf(environment.name);
    const id = freeName(word(slug) === slug ? slug : slugOf(`env-${slug}`), (name) => !ids.includes(name));
    ids.push(id);
    return { ...environment, id };
  });
}

function jobOf({ id, name, variables }: Stage): Job {
  return { id, environment: name, variables };
}

/** The nearest earlier environment that the same push can deploy. */
function needOf({ after, branches }: Stage, stages: readonly Stage[]): Stage | undefined {
  return after
    .map((name) => stages.find((stage) => stage.name === name))
    .find((earlier) => earlier?.branches.some((branch) => branches.includes(branch)));
}

function whenToDeploy(stage: Stage, need: Stage | undefined, allBranches: readonly string[]): string[] {
  const onBranches = stage.branches.length < allBranches.length ? ` && ${anyOf(stage.branches.map(isOn))}` : "";
  const either = `${isChosen(stage)} || ${ON_PUSH}${onBranches}`;
  if (!need) return [`if: ${either}`];
  const earlier = `needs.${need.id}`;
  // A hold fails the earlier job, but stops only its own target, which pipegate's `after` then refuses here.
  const ways = [
    `${earlier}.result == 'success' && ${earlier}.outputs.outcome != 'superseded'`,
    `${earlier}.outputs.outcome == 'held'`,
    ...stage.branches.filter((branch) => !need.branches.includes(branch)).map(isOn),
  ];
  const lines = ways.map((way, index) => `${way}${index < ways.length - 1 ? " ||" : "))"}`);
  return [`needs: ${need.id}`, "if: >-", ...indented([`!cancelled() && (${either} && (`, ...lines])];
}

function isChosen({ name }: Stage): string {
  // A push has no inputs, and to GitHub a missing value equals any text that reads as the number 0.
  return `${Number(name) === 0 ? "inputs.environment && " : ""}inputs.environment == '${name}'`;
}

function isOn(branch: string): string {
  const ref = `refs/heads/${branch}`;
  // Any other character could end the string, the expression or the YAML value.
  const json = ref.replace(/[^\w./+-]/g, unicodeEscape);
  return `github.ref == ${json === ref ? `'${ref}'` : `fromJSON('"${json}"')`}`;
}

function anyOf(conditions: readonly string[]): string {
  return conditions.length > 1 ? `(${conditions.join(" || ")})` : conditions.join();
}
