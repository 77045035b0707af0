// What every report says of the files that look like a known system's and were not checked.
import type { Review, UncheckedFile } from "../plan/result.ts";
import { groupBy } from "../util/collections.ts";
import { code, codeList } from "../util/words.ts";

export interface AlikeUnchecked {
  files: string[];
  why: string;
}

/** One group for each reason. */
export function alikeUnchecked({ unchecked = [] }: Pick<Review, "unchecked">): AlikeUnchecked[] {
  const groups = groupBy(unchecked, ({ kind, reason }) => JSON.stringify([kind, reason]));
  return Array.from(groups.values(), (alike) => {
    const { kind, reason } = alike[0] as UncheckedFile;
    const why = `${alike.length > 1 ? "Each" : "It"} looks like a ${code(kind)} file, but ${reason}.`;
    return { files: alike.map(({ file }) => file), why };
  });
}

/** For where there is room for one line only. */
export function uncheckedSentence({ files, why }: AlikeUnchecked): string {
  return `Not checked: ${codeList(files)}. ${why}`;
}
