import type { Assessment, Comparison, Surroundings } from "../../../model/comparison.ts";
import type { Component } from "../../../model/component.ts";
import { fileOf } from "../../../model/reading.ts";
import { isEqual } from "../../../syntax/equality.ts";
import { child, itemsOf, type Node, textOf } from "../../../syntax/node.ts";
import { cached, groupBy, unique } from "../../../util/collections.ts";
import { folderOf } from "../../../util/paths.ts";
import { code, codeList, plural } from "../../../util/words.ts";
import { type Detail, GROUP, isIdle, JOB, linkOf, ruleName, rulesIn } from "./links.ts";

type Around = Surroundings<unknown, Detail>;

/** A job or a rule, with the component that has it. */
interface Member {
  sort: "job" | "record" | "alert";
  name: string;
  id: string;
  expr?: Node;
  holder: Component<Detail>;
}

const LOSSES: Record<Member["sort"], (names: readonly string[]) => string> = {
  job: (names) => `Queries and alerts that select the job ${codeList(names, "or")} will get no new samples.`,
  record: (names) => `${codeList(names)} will no longer be recorded.`,
  alert: (names) => `${codeList(names)} will no longer fire.`,
};

/** The members that the head has, by their id, with whether the change brought each to its holder. */
const remaining = new WeakMap<Around, Map<string, (Member & { isNew: boolean })[]>>();

export function assess(change: Comparison<Detail>, surroundings: Around): Partial<Assessment> {
  const { action, before, after } = change;
  const { type, name } = (after ?? before) as Component;
  if (type === GROUP || type === JOB) {
    // Nothing refers to a group by name, so what breaks is a metric or an alert that no group has any longer.
    const members = membersIn(before);
    const restarts = action === "renamed" && members.some(({ sort }) => sort === "alert");
    return {
      breaks: lossesOf(members.filter((member) => !stays(member, change, surroundings))),
      notes: restarts ? ["The group's pending and firing alerts start afresh."] : [],
    };
  }
  if (type !== "section") return { breaks: [] };
  if (name === "global") return { notes: inheritanceNotes(change, surroundings.after) };
  if (name === "rule_files") return assessEntries(change, GROUP, surroundings);
  return name === "scrape_config_files" ? assessEntries(change, JOB, surroundings) : {};
}

function membersIn(holder: Component<Detail> | undefined): Member[] {
  if (holder?.type === JOB) return [{ sort: "job", name: holder.name, id: `job ${holder.name}`, holder }];
  return rulesIn(holder?.type === GROUP ? holder : undefined).map((rule) => ({
    sort: child(rule, "record") ? "record" : "alert",
    name: ruleName(rule),
    id: linkOf(rule),
    expr: child(rule, "expr"),
    holder: holder as Component<Detail>,
  }));
}

function namesakesAfter({ id }: Member, surroundings: Around): (Member & { isNew: boolean })[] {
  const byId = cached(remaining, surroundings, () => {
    const formers = new Map(surroundings.changes.map(({ before, after }) => [after, before]));
    const members = surroundings.after.flatMap((holder) => {
      const had = formers.has(holder) ? new Set(membersIn(formers.get(holder)).map((one) => one.id)) : undefined;
      return membersIn(holder).map((member) => ({ ...member, isNew: had?.has(member.id) === false }));
    });
    return groupBy(members, (member) => member.id);
  });
  return byId.get(id) ?? [];
}

/** Whether every server that had the member still has it: where it was, where it moved to, or as the same rule elsewhere. */
function stays(member: Member, { after }: Comparison<Detail>, surroundings: Around): boolean {
  const { holder, expr } = member;
  const servers = holder.detail?.loadedBy;
  // Where no config tells, the same group in another folder is a copy for another server.
  const isCopy = (other: Component): boolean =>
    !servers && other.name === holder.name && folderOf(fileOf(other)) !== folderOf(fileOf(holder));
  const isSame = (other: Member): boolean => !expr || (other.expr !== undefined && isEqual(other.expr, expr));
  const heirs = namesakesAfter(member, surroundings)
    .filter((other) => other.holder === after || other.isNew || (isSame(other) && !isCopy(other.holder)))
    .map((other) => other.holder)
    .filter(({ detail }) => !isIdle(detail));
  // If it stays in place and only one of several configs drops it, that is the config's doing.
  if (heirs.some((heir) => heir === after && fileOf(heir) === fileOf(holder))) return true;
  if (!servers) return heirs.length > 0;
  return servers.every((server) => heirs.some(({ detail }) => detail?.loadedBy?.includes(server) ?? true));
}

function lossesOf(lost: readonly Member[]): string[] {
  return Object.entries(LOSSES).flatMap(([sort, sentence]) => {
    const names = unique(lost.filter((member) => member.sort === sort).map(({ name }) => name));
    return names.length > 0 ? sentence(names) : [];
  });
}

/** A group or a job that nothing loads any longer tells that itself. Here it is one that another server may still load. */
function assessEntries({ before, after }: Comparison<Detail>, type: string, surroundings: Around): Partial<Assessment> {
  const config = fileOf((after ?? before) as Component);
  const isLoaded = ({ detail }: Component<Detail>): boolean => detail?.loadedBy?.includes(config) === true;
  const lost = surroundings.before
    .flatMap((holder) => (holder.type === type && isLoaded(holder) ? membersIn(holder) : []))
    .filter((member) => {
      const holders = namesakesAfter(member, surroundings).map(({ holder }) => holder);
      const isKept = (other: Component<Detail>): boolean =>
        fileOf(other) === fileOf(member.holder) && !isIdle(other.detail);
      return holders.some(isKept) && !holders.some(isLoaded);
    });

  const [had = [], has = []] = [before, after].map((side) => itemsOf(side?.value).map((entry) => textOf(entry) ?? ""));
  const isUnknown = (side: Component<Detail> | undefined, entry: string): boolean =>
    side?.detail?.unknownEntries?.includes(entry) ?? true;
  const dropped = had.filter((entry) => !has.includes(entry) && isUnknown(before, entry));
  // An entry that points to the server may match anything there.
  const isUnsure = has.some((entry) => !had.includes(entry) && (isUnknown(after, entry) || dropped.length > 0));
  const losses = [
    ...lossesOf(lost),
    ...(dropped.length > 0 ? [`What ${codeList(dropped)} matches on the server will no longer be loaded.`] : []),
  ];
  if (!isUnsure) return { breaks: losses };
  return { breaks: [], notes: losses.map((loss) => `Unless a new entry matches the same on the server: ${loss}`) };
}

function inheritanceNotes({ fields }: Comparison, components: readonly Component[]): string[] {
  const heirs = [
    { global: "scrape_interval", type: JOB, own: "scrape_interval" },
    { global: "evaluation_interval", type: GROUP, own: "interval" },
  ];
  return heirs.flatMap(({ global, type, own }) => {
    if (!fields.some(({ path }) => path[0] === global)) return [];
    const names = components.filter((other) => other.type === type && !child(other.value, own)).map(({ name }) => name);
    const heading = `${code(global)} applies to ${plural(names.length, type.replace("-", " "))}`;
    return names.length > 0 ? [`${heading}: ${codeList(names)}.`] : [];
  });
}
