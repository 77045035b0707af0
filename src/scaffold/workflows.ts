import { ACTION } from "./action-address.ts";
import { fileText, indented, quoted, word } from "./yaml-text.ts";

export const WORKFLOW_FOLDER = ".github/workflows";

export interface WorkflowSettings {
  /** A push to one of these deploys. */
  branches: readonly string[];
  /** Each is taken from the secret of the same name. */
  variables: readonly string[];
  /** The folder that the config governs. */
  home: string;
  /** The config's path from `home`, when pipegate would not find it unaided. */
  config?: string;
}

export interface Workflow {
  path: string;
  purpose: string;
  text: string;
  /** It contacts the runtimes, so it gets the variables. */
  live: boolean;
}

interface Job {
  name: string;
  purpose: string;
  on: readonly string[];
  permissions: readonly string[];
  /** Settings of the job, commented out. */
  hints?: readonly string[];
  inputs?: readonly string[];
  live: boolean;
}

const COMMENT = "pull-requests: write # for the comment";
const TO_DEPLOY = [
  "actions: read # to tell a running deploy from one that died",
  "deployments: write # the record of what is live",
  COMMENT,
];

const ONE_AT_A_TIME = [
  "# Deploys, rollbacks and drift checks take turns, and none that waits is dropped.",
  "concurrency:",
  "  group: pipegate-deploy",
  "  queue: max",
];

const LATEST_ONLY = [
  "concurrency:",
  "  group: pipegate-plan-${{ github.event.pull_request.number || github.ref }}",
  "  cancel-in-progress: true",
];

/** A field of a manual run's form, and the Action's input that gets it. */
interface Field {
  name: string;
  input?: string;
  description: string;
  more?: readonly string[];
}

const TICK_BOX = ["type: boolean"];

const DEPLOY_FORM: readonly Field[] = [
  { name: "target", description: "Target (empty: all)" },
  { name: "force", description: "Apply although it is unchanged, held or needs a restart", more: TICK_BOX },
];

const ROLLBACK_FORM: readonly Field[] = [
  { name: "target", description: "Target (empty: what changed last)" },
  { name: "environment", description: "Environment", more: ["default: production"] },
  { name: "commit", input: "to", description: "Commit to return to (empty: the deployment before)" },
  { name: "components", input: "only", description: "Only these components, separated by commas (empty: all)" },
  { name: "dry-run", description: "Only say what would happen", more: TICK_BOX },
  { name: "force", description: "Apply although a node is down or it needs a restart", more: TICK_BOX },
];

function onDispatch(form: readonly Field[]): string[] {
  const fields = form.flatMap(({ name, description, more = [] }) =>
    block(name, [`description: ${quoted(description)}`, ...more]),
  );
  return block("workflow_dispatch", block("inputs", fields));
}

function inputsFrom(form: readonly Field[]): string[] {
  return form.map(({ name, input = name }) => `${input}: \${{ inputs.${name} }}`);
}

function jobs({ branches }: WorkflowSettings): Job[] {
  return [
    {
      name: "plan",
      purpose: "Checks each pull request and comments its plan.",
      on: [
        "pull_request:",
        '  # "edited" runs it again when the description gains a line "pipegate: accept ID".',
        "  types: [opened, synchronize, reopened, edited]",
        "merge_group:",
      ],
      permissions: [COMMENT],
      live: false,
    },
    {
      name: "deploy",
      purpose: "Makes each merge live. Until a target has a deploy section, it only plans.",
      on: ["push:", `  branches: [${branches.map(branchFilter).join(", ")}]`, ...onDispatch(DEPLOY_FORM)],
      permissions: TO_DEPLOY,
      inputs: [
        "command: ${{ github.event_name == 'workflow_dispatch' && 'deploy' || '' }}",
        ...inputsFrom(DEPLOY_FORM),
      ],
      live: true,
    },
    {
      name: "rollback",
      purpose: "Makes an earlier deployment live again. Start it from the Actions tab.",
      on: onDispatch(ROLLBACK_FORM),
      permissions: TO_DEPLOY,
      hints: [
        "# With a second environment, take its own secrets, or its rollback would reach production's servers:",
        '# environment: { name: "${{ inputs.environment }}", deployment: false }',
      ],
      inputs: ["command: rollback", ...inputsFrom(ROLLBACK_FORM)],
      live: true,
    },
    {
      name: "drift",
      purpose: "Checks daily that each runtime still runs what was deployed.",
      on: ["schedule:", '  - cron: "23 5 * * *"'],
      permissions: ["deployments: read # the record of what is live"],
      live: true,
    },
  ];
}

export function workflowsFor(settings: WorkflowSettings): Workflow[] {
  return jobs(settings).map((job) => ({
    path: `${WORKFLOW_FOLDER}/pipegate-${job.name}.yml`,
    purpose: job.purpose,
    text: workflowText(job, settings),
    live: job.live,
  }));
}

function workflowText(job: Job, settings: WorkflowSettings): string {
  return fileText([
    `# ${job.purpose}`,
    `name: pipegate ${job.name}`,
    "",
    ...block("on", job.on),
    "",
    ...block("permissions", ["contents: read", ...job.permissions]),
    "",
    ...(job.live ? ONE_AT_A_TIME : LATEST_ONLY),
    "",
    ...block(
      "jobs",
      block(job.name, ["runs-on: ubuntu-latest", ...(job.hints ?? []), ...block("steps", steps(job, settings))]),
    ),
  ]);
}

function steps({ inputs = [], live }: Job, { variables, home, config }: WorkflowSettings): string[] {
  const location = [
    ...(home === "." ? [] : [`working-directory: ${literal(home)}`]),
    ...(config === undefined ? [] : [`config: ${literal(config)}`]),
  ];
  return [
    "- uses: actions/checkout@v7",
    ...indented(block("with", ["persist-credentials: false"])),
    `- uses: ${ACTION}`,
    ...indented([...block("with", [...inputs, ...location]), ...(live ? environment(variables) : [])]),
  ];
}

function environment(variables: readonly string[]): string[] {
  const fromSecret = (name: string): string => `${word(name)}: \${{ secrets.${name} }}`;
  if (variables.length > 0) return block("env", variables.map(fromSecret));
  return ["# env: # each variable that a deploy section names", `#   ${fromSecret("RUNTIME_URL")}`];
}

function block(key: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [`${key}:`, ...indented(lines)] : [];
}

/** Text in which the runner finds no expression. */
function literal(text: string): string {
  return word(text.replaceAll("${{", () => "${{ '${{' }}"));
}

/** Of the characters that a filter gives a meaning, a branch's name can have only these. */
function branchFilter(branch: string): string {
  return word(branch.replace(/[+!\]]/g, "\\$&"));
}
