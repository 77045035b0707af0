import type { Assessment, Comparison, Surroundings } from "../../../model/comparison.ts";
import type { Component } from "../../../model/component.ts";
import { fileOf } from "../../../model/reading.ts";
import { child, itemsOf, textOf } from "../../../syntax/node.ts";
import { cached, groupBy, unique } from "../../../util/collections.ts";
import { folderOf } from "../../../util/paths.ts";
import { code, codeList, plural } from "../../../util/words.ts";
import { type Detail, GROUP, JOB, linkOf, ruleName, rulesIn } from "./links.ts";

type Around = Surroundings<unknown, Detail>;

/** A job or a rule, with the component that has it. */
interface Member {
  sort: "job" | "record" | "alert";
  name: string;
  id: string;
  holder: Component<Detail>;
}

const LOSSES: Record<Member["sort"], (names: readonly string[]) => string> = {
  job: (names) => `Queries and alerts that select the job ${codeList(names, "or")} will get no new samples.`,
  record: (names) => `${codeList(names)} will no longer be recorded.`,
  alert: (names) => `${codeList(names)} will no longer fire.`,
};

const remaining = new WeakMap<Around, Map<string, Member[]>>();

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
    holder: holder as Component<Detail>,
  }));
}

function holdersAfter({ id }: Member, surroundings: Around): Component<Detail>[] {
  const byId = cached(remaining, surroundings, () =>
    groupBy(surroundings.after.flatMap(membersIn), (member) => member.id),
  );
  return byId.get(id)?.map(({ holder }) => holder) ?? [];
}

/** Whether every server that had the member still has it. */
function stays(member: Member, { after }: Comparison<Detail>, surroundings: Around): boolean {
  const { holder } = member;
  const holders = holdersAfter(member, surroundings);
  // If it stays in place and is unloaded there, that is the config's doing.
  if (holders.some((other) => other === after && fileOf(other) === fileOf(holder))) return true;
  const servers = holder.detail?.loadedBy;
  if (servers)
    return servers.every((server) => holders.some(({ detail }) => detail?.loadedBy?.includes(server) ?? true));
  // Where no config tells, the same group in another folder is a copy for another server.
  const isCopy = (other: Component): boolean =>
    other !== after && other.name === holder.name && folderOf(fileOf(other)) !== folderOf(fileOf(holder));
  return holders.some((other) => !isCopy(other) && other.detail?.loadedBy?.length !== 0);
}

function lossesOf(lost: readonly Member[]): string[] {
  return Object.entries(LOSSES).flatMap(([sort, sentence]) => {
    const names = unique(lost.filter((member) => member.sort === sort).map(({ name }) => name));
    return names.length > 0 ? sentence(names) : [];
  });
}

/** What goes with a file is told of that file. Here it is what stays in git and is no longer loaded, or only now. */
function assessEntries({ before, after }: Comparison<Detail>, type: string, surroundings: Around): Partial<Assessment> {
  const config = fileOf((after ?? before) as Component);
  const isLoaded = ({ detail }: Component<Detail>): boolean => detail?.loadedBy?.includes(config) === true;
  const [olds, news] = [surroundings.before, surroundings.after].map((side) => side.filter((one) => one.type === type));
  const lost = (olds ?? [])
    .filter(isLoaded)
    .flatMap(membersIn)
    .filter((member) => {
      const holders = holdersAfter(member, surroundings);
      return holders.some((other) => fileOf(other) === fileOf(member.holder)) && !holders.some(isLoaded);
    });
  const wasIdle = new Set(olds?.filter(({ detail }) => detail?.loadedBy?.length === 0).map(fileOf));
  const woken = unique(news?.filter(isLoaded).map(fileOf) ?? []).filter((file) => wasIdle.has(file));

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
  return {
    breaks: isUnsure ? [] : losses,
    notes: [
      ...(isUnsure ? losses.map((loss) => `Unless a new entry matches the same on the server: ${loss}`) : []),
      ...(woken.length > 0 ? [`Prometheus starts loading ${codeList(woken)}.`] : []),
    ],
  };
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
