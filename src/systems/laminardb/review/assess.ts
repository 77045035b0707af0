import type { Assessment, Comparison, Surroundings } from "../../../model/comparison.ts";
import type { Component } from "../../../model/component.ts";
import { child, textOf } from "../../../syntax/node.ts";
import { cached } from "../../../util/collections.ts";
import { code, codeList } from "../../../util/words.ts";
import { isCertain } from "./certainty.ts";
import type { Detail } from "./components.ts";
import { Lineage } from "./lineage.ts";
import { outputsOf, shuffles } from "./sql/select.ts";
import { type Term, termsOf } from "./sql/terms.ts";

type Change = Comparison<Detail>;
type Around = Surroundings<unknown, Detail>;

const PAUSE = "so the deploy pauses every pipeline. It needs `allow-pause: true`.";
const BY_HAND = "Shut down every node, and start them all on their new files.";

/** What the server does with a change when it reloads. */
export function assess(change: Change, surroundings: Around): Partial<Assessment> {
  const component = (change.after ?? change.before) as Component<Detail>;
  const { isCluster } = overviewOf(surroundings, component.location.source.file);
  if (component.type === "section") return assessSection(change, component.name, isCluster);
  const notes = [
    ...ownNotes(change, component.type, isCluster ? noPause(change, component.type) : PAUSE),
    ...cascadeNotes(change, surroundings),
    ...(isCluster ? shuffleNotes(change, surroundings) : []),
  ];
  const breaks = change.action === "modified" ? lostColumns(change) : undefined;
  return { notes, breaks };
}

function noPause(change: Change, type: string): string {
  const mayBeSame = change.action === "modified" && type !== "lookup" && !isCertain(change);
  const outcome = mayBeSame ? "fails unless the values come to the same on the server. If they do not:" : "is refused.";
  return `and a cluster does not recover from a pause, so the deploy ${outcome} ${BY_HAND}`;
}

function assessSection({ before, after, fields }: Change, name: string, isCluster: boolean): Partial<Assessment> {
  const notes = [`A reload answers that it succeeded, but does not apply ${code(name)}.`];
  if (name === "server" && fields.some(({ path }) => path[0] === "console_token")) {
    notes.push("The console token is the exception: the API demands the new one from the first reload on.");
  }
  if (isCluster) notes.push("Restarting one node after the other can stall the cluster. Restart them all at once.");
  const kept = new Set(after?.provides);
  const gone = before?.provides?.filter((table) => !kept.has(table)) ?? [];
  const breaks = gone.length > 0 ? [`Whatever still uses ${codeList(gone, "or")} will not find it.`] : [];
  return { effect: "restart", notes, breaks };
}

function ownNotes({ action, before, after }: Change, type: string, pause: string): string[] {
  if (type === "lookup") return [`The server connects a lookup only when it starts, ${pause}`];
  if (type !== "pipeline") return [`The server refuses to change a ${type} while it runs, ${pause}`];
  if (action === "added" || action === "removed") return [];
  const notes = [
    "The server drops the stream and creates it anew, so its state (open windows, aggregates, joins) is lost.",
  ];
  if (action === "modified" && wordsOf(before) === wordsOf(after)) {
    notes.push("Only whitespace or comments differ, but the server compares the SQL as text.");
  }
  return notes;
}

/** A pipeline's SQL without its layout. */
function wordsOf(pipeline: Component<Detail> | undefined): string {
  const flat = (terms: readonly Term[]): unknown[] => terms.map((term) => [term.type, term.text, flat(term.terms)]);
  return JSON.stringify(flat(termsOf(textOf(child(pipeline?.value, "sql")) ?? "")));
}

interface Overview {
  lineage: Lineage;
  /** The pipelines that the change creates anew or removes anyway. */
  edited: ReadonlySet<string>;
  isCluster: boolean;
  /** The streams that aggregate or join, both before and after. */
  shuffling: ReadonlySet<string>;
  /** What the sinks read. */
  sunk: ReadonlySet<string>;
}

const overviews = new WeakMap<Around, Map<string, Overview>>();

function overviewOf(surroundings: Around, file: string): Overview {
  const byFile = overviews.get(surroundings) ?? new Map<string, Overview>();
  overviews.set(surroundings, byFile);
  return cached(byFile, file, () => {
    const isHere = (component: Component<Detail>): boolean => component.location.source.file === file;
    const edited = surroundings.changes.flatMap(({ before }) =>
      before?.type === "pipeline" && isHere(before) ? [before.name] : [],
    );
    const definitions = surroundings.before.filter(isHere).flatMap(({ detail = [] }) => detail);
    const later = surroundings.after.filter(isHere).flatMap(({ detail = [] }) => detail);
    const stillShuffling = new Set(shufflingOf(later));
    return {
      lineage: new Lineage(definitions),
      shuffling: new Set(shufflingOf(definitions).filter((name) => stillShuffling.has(name))),
      sunk: new Set(later.flatMap(({ sort, reads }) => (sort === "sink" ? reads.map(({ text }) => text) : []))),
      edited: new Set(edited),
      isCluster: surroundings.before.some(
        (one) => isHere(one) && one.name === "server" && textOf(child(one.value, "mode")) === "cluster",
      ),
    };
  });
}

function shufflingOf(definitions: Detail): string[] {
  return definitions.filter(({ query }) => shuffles(query?.terms ?? [])).map(({ name }) => name.text);
}

function cascadeNotes({ before }: Change, surroundings: Around): string[] {
  if (before?.type !== "pipeline" && before?.type !== "source") return [];
  const { lineage, edited } = overviewOf(surroundings, before.location.source.file);
  const [, ...dependents] = lineage.downstreamOf([before.name], edited);
  if (dependents.length === 0) return [];
  const them = dependents.length > 1 ? "them" : "it";
  return [
    `It takes down ${codeList(dependents)}, and the server does not say so. \`pipegate deploy\` creates ${them} anew; a plain reload does not.`,
  ];
}

function shuffleNotes({ action, before }: Change, surroundings: Around): string[] {
  if (action !== "modified" || before?.type !== "pipeline") return [];
  const { lineage, edited, shuffling, sunk } = overviewOf(surroundings, before.location.source.file);
  const shared = [...lineage.downstreamOf([before.name], edited)].filter((name) => shuffling.has(name));
  if (shared.length === 0) return [];
  const advice = shared.some((name) => sunk.has(name)) ? BY_HAND : "Give the new version a new name.";
  return [
    `The nodes send each other rows for ${codeList(shared)}, and one can crash on those of another version, so the deploy is refused. ${advice}`,
  ];
}

function lostColumns({ before, after }: Change): string[] {
  const [old, now] = [before, after].map((side) => outputsOf(side?.detail?.[0]?.query?.clauses));
  const kept = new Set(now);
  const lost = now ? (old?.filter((column) => !kept.has(column)) ?? []) : [];
  return lost.length > 0 ? [`Its rows no longer have ${codeList(lost, "or")}.`] : [];
}
