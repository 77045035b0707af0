import type { Address } from "../plan/result.ts";
import { groupBy } from "../util/collections.ts";

/** Fewer stages of one matrix than this read better one by one. */
const SMALLEST_FAMILY = 4;

/** One component, or the many that a matrix generates: `train@a`, `train@b` and so on. */
export interface Family<Member extends Address> {
  /** The component's name, or `train@*`. */
  name: string;
  first: Member;
  members: Member[];
}

/** Members of a family also agree in their `trait`. */
export function familiesOf<Member extends Address>(
  components: readonly Member[],
  trait: (member: Member) => string = () => "",
): Family<Member>[] {
  const groups = groupBy(components, (member): Member | string => {
    const { target, file, type, name } = member;
    return name.indexOf("@") > 0 ? JSON.stringify([target, file, type, stemOf(name), trait(member)]) : member;
  });
  return [...groups.values()].flatMap((members) => {
    const first = members[0] as Member;
    if (members.length >= SMALLEST_FAMILY) return [{ name: `${stemOf(first.name)}@*`, first, members }];
    return members.map((member) => ({ name: member.name, first: member, members: [member] }));
  });
}

function stemOf(name: string): string {
  return name.slice(0, name.indexOf("@"));
}
