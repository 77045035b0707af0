// A matrix may generate hundreds of stages, `train@a`, `train@b` and so on. Reports show them as one.
import type { Address } from "../plan/result.ts";
import { groupBy } from "../util/collections.ts";
import { matrixOf } from "./mermaid.ts";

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
