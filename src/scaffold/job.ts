// A job of a workflow: a checkout, then the Action.
import { PLACEHOLDER } from "./action-address.ts";
import { block, indented, word } from "./yaml-text.ts";

/** What all of a config's jobs share. */
export interface StepSettings {
  /** As `OWNER/REPO@REF`. */
  action: string;
  /** The folder that the config governs. */
  home: string;
  /** The config's path from `home`, when pipegate would not find it unaided. */
  config?: string;
}

export interface Job {
  id: string;
  /** Chooses both its secrets and its records. */
  environment?: string;
  /** Its `needs`, `if` and `concurrency`. */
  control?: readonly string[];
  /** A later job reads its outcome. */
  isNeeded?: boolean;
  inputs?: readonly string[];
  /** Absent when it contacts no runtime. */
  variables?: readonly string[];
}

export function jobLines(job: Job, settings: StepSettings): string[] {
  const { id, environment, control = [], isNeeded } = job;
  return block(id, [
    ...(environment && environment !== id ? [`name: ${word(environment)}`] : []),
    ...control,
    "runs-on: ubuntu-latest",
    ...(environment ? [`environment: { name: ${word(environment)}, deployment: false }`] : []),
    ...block("outputs", isNeeded ? ["outcome: ${{ steps.pipegate.outputs.outcome }}"] : []),
    ...block("steps", steps(job, settings)),
  ]);
}

function steps(
  { environment, isNeeded, inputs = [], variables }: Job,
  { action, home, config }: StepSettings,
): string[] {
  const place = [
    ...(environment ? [`environment: ${word(environment)}`] : []),
    ...(home === "." ? [] : [`working-directory: ${literal(home)}`]),
    ...(config === undefined ? [] : [`config: ${literal(config)}`]),
  ];
  return [
    "- uses: actions/checkout@v7",
    ...indented(block("with", ["persist-credentials: false"])),
    `- uses: ${action}${action === PLACEHOLDER ? " # put the GitHub repository that has pipegate here, and a commit or tag" : ""}`,
    ...indented([
      ...(isNeeded ? ["id: pipegate"] : []),
      ...block("with", [...inputs, ...place]),
      ...(variables ? fromSecrets(variables) : []),
    ]),
  ];
}

function fromSecrets(variables: readonly string[]): string[] {
  const line = (name: string): string => `${word(name)}: \${{ secrets.${name} }}`;
  if (variables.length > 0) return block("env", variables.map(line));
  return ["# env: # each variable that a deploy section names", `#   ${line("RUNTIME_URL")}`];
}

export const ESCAPED_EXPRESSION = "${{ '${{' }}";

/** Text in which the runner finds no expression. */
function literal(text: string): string {
  return word(text.replaceAll("${{", () => ESCAPED_EXPRESSION));
}
