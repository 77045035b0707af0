// One cause, such as a deleted variable, may fail many stages in many places. It is one error.
import type { FindingLog, Where } from "../../../syntax/finding.ts";
import { cached } from "../../../util/collections.ts";
import { codeList, plural } from "../../../util/words.ts";

export interface SharedFault {
  rule: string;
  /** The same for each place with this cause. */
  cause: string;
  /** What fails at this place, where one cause fails several things. */
  subject?: string;
  /** Asked of the first place only, as advice takes time. */
  message(subjects: readonly string[]): string;
}

export class SharedFaults {
  /** The stage that is being read. */
  stage: string | undefined;
  readonly #faults = new Map<string, SharedFault & { where: Where; stages: Set<string>; subjects: Set<string> }>();

  add(where: Where, fault: SharedFault): undefined {
    const first = () => ({ ...fault, where, stages: new Set<string>(), subjects: new Set<string>() });
    const { stages, subjects } = cached(this.#faults, `${fault.rule} ${fault.cause}`, first);
    if (this.stage !== undefined) stages.add(this.stage);
    if (fault.subject !== undefined) subjects.add(fault.subject);
    return undefined;
  }

  /** Each at the first of its places. */
  reportTo(log: FindingLog): void {
    for (const { rule, where, message, stages, subjects } of this.#faults.values()) {
      const extent =
        stages.size > 1 ? ` This hits ${plural(stages.size, "stage")}: ${codeList([...stages], "and", 4)}.` : "";
      log.error(rule, where, message([...subjects]) + extent);
    }
  }
}
