// What is wrong with the workflows that were there before.
import { DEFAULT_ENVIRONMENT } from "../model/config.ts";
import { child, itemsOf, textOf } from "../syntax/node.ts";
import { unique } from "../util/collections.ts";
import { code, codeList } from "../util/words.ts";
import { NOT_OURS, PLACEHOLDER, repositoryOf } from "./action-address.ts";
import { type KeptStep, type KeptWorkflow, wordsIn } from "./kept-workflows.ts";
import type { DeploySettings } from "./workflow-settings.ts";
import type { Workflow, WorkflowName, WorkflowSettings } from "./workflows.ts";

const AGAIN = "delete it and run init again";

/** `used` has the addresses in each workflow, new or kept, by its path. */
export function adviceOnAction(action: string, used: ReadonlyMap<string, readonly string[]>): string[] {
  const using = (repository: string): string[] =>
    [...used].filter(([, actions]) => actions.map(repositoryOf).includes(repository)).map(([path]) => path);
  const [foreign, unset] = [using(NOT_OURS), using(repositoryOf(PLACEHOLDER))];
  const right = action === PLACEHOLDER ? "the GitHub repository that has pipegate, as `OWNER/REPO@REF`" : code(action);
  return [
    foreign.length > 0 &&
      `${code(NOT_OURS)} is not this project's, and whoever has that name would get your secrets. In ${codeList(foreign)}, replace it with ${right}.`,
    unset.length > 0 &&
      `No workflow can run with ${code(PLACEHOLDER)}. Replace it with ${right}, or delete the workflows that have it and run init with \`--action\`.`,
  ].filter((notice) => notice !== false);
}

export function adviceOnWorkflows(
  kept: readonly KeptWorkflow[],
  ours: readonly Workflow[],
  settings: WorkflowSettings,
  config: string,
): string[] {
  return kept.flatMap((workflow) => {
    const name = ours.find(({ path }) => path === workflow.path)?.name;
    const isRepeat = workflow.steps.some((step) => step.config === config);
    const faults = name
      ? [homeFault(workflow, settings), ...faultsOf(name, workflow, settings)]
      : [isRepeat && "runs pipegate too. Remove whichever workflow repeats another."];
    return faults.flatMap((fault) => (fault ? `${code(workflow.path)} ${fault}` : []));
  });
}

function faultsOf(name: WorkflowName, workflow: KeptWorkflow, settings: DeploySettings): (string | false)[] {
  if (name === "plan") return [ledgerFault(workflow)];
  if (name === "freeze") return [choiceFault(workflow, settings)];
  return [formFault(workflow) || jobFault(workflow, settings), variableFault(workflow, settings)];
}

function homeFault({ steps }: KeptWorkflow, { home }: WorkflowSettings): string | false {
  return (
    steps.some(({ namedFrom = home }) => namedFrom !== home) &&
    `does not run in ${code(home)}, where the config's paths start. Set its \`working-directory\`, or ${AGAIN}.`
  );
}

function ledgerFault({ root, steps }: KeptWorkflow): string | false {
  const isBlind = ({ job }: KeptStep): boolean => {
    const permissions = child(job, "permissions") ?? child(root, "permissions");
    return permissions?.type === "map" && !child(permissions, "deployments");
  };
  return steps.some(isBlind) && "cannot see what is live. Add `deployments: read` to its `permissions`.";
}

function choiceFault(workflow: KeptWorkflow, { environments }: DeploySettings): string | false {
  const offered = choicesOf(workflow);
  const lacking = environments.map(({ name }) => name).filter((name) => !offered.includes(name));
  return lacking.length > 0 && `does not offer ${codeList(lacking)}. Add to its form, or ${AGAIN}.`;
}

function choicesOf({ root }: KeptWorkflow): (string | undefined)[] {
  return itemsOf(child(root, "on", "workflow_dispatch", "inputs", "environment", "options")).map(textOf);
}

function formFault(workflow: KeptWorkflow): string | false {
  const isUnsafe = ({ environment = "", job }: KeptStep): boolean =>
    /\binputs\./.test(environment) &&
    !(choicesOf(workflow).length > 0 && wordsIn(child(job, "environment")).includes("inputs"));
  return (
    workflow.steps.some(isUnsafe) &&
    "takes any environment from its form, and uses the same secrets for each, so a run for staging can overwrite production. Delete it and run init again."
  );
}

function jobFault({ steps }: KeptWorkflow, { environments }: DeploySettings): string | false {
  // Which environments a matrix or the like reaches is not known.
  if (steps.some(({ environment }) => environment?.includes("${{"))) return false;
  const lacking = environments
    .map(({ name }) => name)
    .filter((name) => !steps.some((step) => isFor(name, step) && child(step.job, "environment")));
  return (
    lacking.length > 0 && `has no job with the GitHub environment ${codeList(lacking, "or")}. Add one, or ${AGAIN}.`
  );
}

function variableFault({ root, steps }: KeptWorkflow, { variables, environments }: DeploySettings): string | false {
  const missing = (names: readonly string[], words: readonly string[]): string[] =>
    names.filter((name) => !words.includes(name));
  const byJob = environments.flatMap(({ name, variables }) =>
    steps
      .filter((step) => isFor(name, step))
      .flatMap(({ job }) => missing(variables, [...wordsIn(job), ...wordsIn(child(root, "env"))])),
  );
  const lacking = unique([...missing(variables, wordsIn(root)), ...byJob]);
  return lacking.length > 0 && `does not pass on ${codeList(lacking)}. Edit its \`env\`, or ${AGAIN}.`;
}

function isFor(name: string, { environment = DEFAULT_ENVIRONMENT }: KeptStep): boolean {
  return environment === name;
}
