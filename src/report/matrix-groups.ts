// A matrix may generate hundreds of stages, `train@a`, `train@b` and so on. Reports show them as one.
import type { Address, Change } from "../plan/result.ts";
import { groupBy } from "../util/collections.ts";
import { listOf } from "../util/words.ts";
import { matrixOf } from "./mermaid.ts";
import { diffLines } from "./review-wording.ts";

/** Fewer stages of one matrix than this read better one by one. */
const SMALLEST_GROUP = 5;

/** One component, or the stages of one matrix. */
export interface MatrixGroup<Member extends Address> {
  /** The component's name, or `train@…`. */
  name: string;
  first: Member;
  members: Member[];
}

/** Members of a group also agree in their `trait`. */
export function groupByMatrix<Member extends Address>(
  components: readonly Member[],
  trait: (member: Member) => string = () => "",
): MatrixGroup<Member>[] {
  const groups = groupBy(components, (member): Member | string => {
    const matrix = matrixOf(member);
    return matrix === undefined ? member : JSON.stringify([member.target, member.file, matrix, trait(member)]);
  });
  return [...groups.values()].flatMap((members) => {
    const first = members[0] as Member;
    if (members.length >= SMALLEST_GROUP) return [{ name: `${matrixOf(first)}@…`, first, members }];
    return members.map((member) => ({ name: member.name, first: member, members: [member] }));
  });
}

/** What is said of a group's first change holds for all of them. */
export function groupChanges(changes: readonly Change[]): MatrixGroup<Change>[] {
  return groupByMatrix(changes, ({ action, breaking, accepted, effect }) =>
    [action, breaking, accepted, effect].join(),
  );
}

/** Stages that changed alike share one diff, under a line that names them. */
export function groupDiffLines({ first, members }: MatrixGroup<Change>): string[] {
  if (members.length === 1) return diffLines(first);
  const alike = groupBy(members, (change) => diffLines(change).join("\n"));
  return [...alike].flatMap(([diff, changes]) => {
    const names = changes.map(({ name, from }) => (from === undefined ? name : `${from} → ${name}`));
    return [`@@ ${listOf(names, "and", 4)} @@`, ...(diff ? diff.split("\n") : [])];
  });
}
