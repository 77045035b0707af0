import type { FindingLog } from "../../../syntax/finding.ts";
import { child, entriesOf, itemsOf, keyOf, type Node, textOf } from "../../../syntax/node.ts";
import { unique, uniqueBy } from "../../../util/collections.ts";
import { closest, code, codeList, didYouMean, plural } from "../../../util/words.ts";

/** A ticket's status is an enum in Masala's code; `workflow.states` adds none. */
export const STATUSES = ["Pending", "Rejected", "Assigned", "InProgress", "Completed", "Failed", "Cancelled"];

interface Mention {
  name: string;
  at: number | undefined;
}

interface Transition {
  from: Mention;
  to: Mention;
}

export function checkWorkflow(domain: string, workflow: Node | undefined, log: FindingLog): void {
  const transitions = [...entriesOf(child(workflow, "transitions"))].flatMap(([name, targets]) =>
    itemsOf(targets).map((to) => ({ from: { name, at: keyOf(targets) }, to: { name: textOf(to) ?? "", at: to.at } })),
  );
  checkCanFire(domain, transitions, log);
  checkStatesDeclared(transitions, itemsOf(child(workflow, "states")), log);
  checkRulesApply(transitions, itemsOf(child(workflow, "transition_rules")), log);
}

/** The source is looked up in exact case, and the target in any. */
function strangersIn({ from, to }: Transition): Mention[] {
  const isTarget = STATUSES.some((status) => status.toLowerCase() === to.name.toLowerCase());
  return [...(STATUSES.includes(from.name) ? [] : [from]), ...(isTarget ? [] : [to])];
}

function checkCanFire(domain: string, transitions: readonly Transition[], log: FindingLog): void {
  const dead = transitions.map(strangersIn).filter((strangers) => strangers.length > 0);
  if (dead.length === 0) return;
  const names = unique(dead.flat().map(({ name }) => name));
  const [advice = ""] = names.flatMap((name) => {
    const meant = closest(name, STATUSES, 1);
    return meant ? ` For ${code(name)}, write ${code(meant)}.` : [];
  });
  log.warning(
    "masala/dead-transition",
    dead[0]?.[0]?.at,
    `${dead.length} of ${plural(transitions.length, "transition")} in ${code(domain)} can never fire, as no ticket ` +
      `has the status ${codeList(names, "or", 6)}. Masala's statuses are fixed: ${codeList(STATUSES)}.${advice}`,
  );
}

function checkStatesDeclared(transitions: readonly Transition[], states: readonly Node[], log: FindingLog): void {
  if (states.length === 0) return;
  const codes = states.map((state) => textOf(child(state, "code")) ?? "");
  const declared = new Set(codes.map((name) => name.toLowerCase()));
  const mentions = transitions.flatMap(({ from, to }) => [from, to]);
  for (const { name, at } of uniqueBy(mentions, (mention) => mention.name)) {
    if (declared.has(name.toLowerCase())) continue;
    const advice = didYouMean(name, codes) || " Add it there.";
    log.warning("masala/undeclared-state", at, `The state ${code(name)} is not under \`states\`.${advice}`);
  }
}

/** A rule only restricts a transition that is listed. One that is listed but dead has been reported already. */
function checkRulesApply(transitions: readonly Transition[], rules: readonly Node[], log: FindingLog): void {
  const pair = (from: string, to: string): string => `${from}\0${to}`.toLowerCase();
  const listed = new Set(transitions.map(({ from, to }) => pair(from.name, to.name)));
  for (const rule of rules) {
    const [from, to] = [textOf(child(rule, "from")) ?? "", textOf(child(rule, "to")) ?? ""];
    if (listed.has(pair(from, to))) continue;
    const message = from && to ? `No transition leads from ${code(from)} to ${code(to)}` : "`from` or `to` is missing";
    log.warning("masala/dead-rule", rule, `${message}, so this rule never applies. Name one under \`transitions\`.`);
  }
}
