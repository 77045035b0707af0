// The forms that start a workflow by hand.
import { block, quoted, word } from "./yaml-text.ts";

/** A field, and the Action's input that gets it. */
export interface Field {
  name: string;
  input?: string;
  description: string;
  more?: readonly string[];
}

const TICK_BOX = ["type: boolean"];

export const DEPLOY_FORM: readonly Field[] = [
  { name: "target", description: "Target (empty: all)" },
  { name: "force", description: "Apply although it is unchanged, held, frozen or needs a restart", more: TICK_BOX },
];

export const ROLLBACK_FORM: readonly Field[] = [
  { name: "target", description: "Target (empty: what changed last)" },
  { name: "commit", input: "to", description: "Commit to return to (empty: the deployment before)" },
  { name: "components", input: "only", description: "Only these components, separated by commas (empty: all)" },
  { name: "dry-run", description: "Only say what would happen", more: TICK_BOX },
  { name: "force", description: "Apply although a node is down or it needs a restart", more: TICK_BOX },
  { name: "revert", description: "Open a pull request that reverts the change in git too", more: TICK_BOX },
];

export const FREEZE_FORM: readonly Field[] = [
  choice("command", "What to do", ["freeze", "unfreeze"]),
  { name: "target", description: "Target (empty: all)" },
  { name: "reason", description: "Why (needed to freeze)" },
];

/** No field when there are no environments. It has no default, so that a script must say which it means. */
export function environmentField(environments: readonly { name: string }[]): Field[] {
  const names = environments.map(({ name }) => name);
  return names.length > 0 ? [choice("environment", "Environment", names)] : [];
}

function choice(name: string, description: string, options: readonly string[]): Field {
  return { name, description, more: ["type: choice", `options: [${options.map(word).join(", ")}]`, "required: true"] };
}

export function onDispatch(form: readonly Field[]): string[] {
  const fields = form.flatMap(({ name, description, more = [] }) =>
    block(name, [`description: ${quoted(description)}`, ...more]),
  );
  return block("workflow_dispatch", block("inputs", fields));
}

export function inputsFrom(form: readonly Field[]): string[] {
  return form.map(({ name, input = name }) => `${input}: \${{ inputs.${name} }}`);
}
