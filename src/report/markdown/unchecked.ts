import type { Review } from "../../plan/result.ts";
import { listOf, plural } from "../../util/words.ts";
import { alikeUnchecked } from "../unchecked-wording.ts";
import { heading } from "./headings-and-links.ts";
import { codeSpan, fence, fold, indented, prose } from "./inline.ts";
import type { Section } from "./layout.ts";

const MOST_NAMED = 4;

export function uncheckedSection(review: Review): Section {
  const entries = alikeUnchecked(review).map(({ files, why }) => {
    const item = `- ${listOf(files.map(codeSpan), "and", MOST_NAMED)}<br>${prose(why)}`;
    const all = files.length > MOST_NAMED ? [fold(`All ${plural(files.length, "file")}`, fence("text", files))] : [];
    return { forms: [item, ...all.map((list) => `${item}\n${indented(list)}`)], count: files.length };
  });
  const head = heading("Not checked", review.unchecked?.length ?? 0);
  return { essential: true, noun: "unchecked file", head, entries };
}
