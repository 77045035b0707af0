// A comment's text: a hidden marker, the review, and after the merge a result for each deploy job.

export interface Marker {
  /** Tells one job's comment from another's. */
  key: string;
  /** With `targets`, lets a deploy find the comment that planned it. */
  project: string;
  targets: readonly string[];
  /** The pull request's commit and the workflow run that the review is from. */
  head: string;
  run: number;
}

export interface Content {
  marker: Marker;
  review: string;
  /** Markdown, by a key of word characters; oldest first. */
  results: ReadonlyMap<string, string>;
}

/** In UTF-16 units, which is within the limit however GitHub counts. */
const LONGEST_BODY = 65_536;
const LONGEST_MARKER = 2000;
export const RESULT_BUDGET = 4000;
export const REVIEW_BUDGET = LONGEST_BODY - LONGEST_MARKER - 2 * RESULT_BUDGET - 200;

const MARKER = /^<!-- pipegate key=(\w+) project=(\w+) head=(\w*) run=(\w+) targets=(\S*) -->\n/;
const RESULT = /^<!-- pipegate result=(\w+) -->$/m;

/** Results that find no room make way for newer ones. */
export function bodyOf({ marker, review, results }: Content): string {
  const start = `${markerLine(marker)}\n${inert(review)}`;
  const kept: string[] = [];
  let length = start.length;
  for (const [key, markdown] of [...results].reverse()) {
    const section = `\n\n<!-- pipegate result=${key} -->\n${inert(markdown)}`;
    length += section.length;
    if (length > LONGEST_BODY) break;
    kept.unshift(section);
  }
  return start + kept.join("");
}

/** Undefined unless the text starts with a marker, which a reply that quotes the comment does not. */
export function contentOf(body: string): Content | undefined {
  // An edit in the browser turns the line ends into CRLF.
  const text = `${body.replaceAll("\r\n", "\n")}\n`;
  const [line, key = "", project = "", head = "", run, targets = ""] = MARKER.exec(text) ?? [];
  if (!line) return undefined;
  const [review = "", ...rest] = text
    .slice(line.length)
    .split(RESULT)
    .map((part) => part.trim());
  const results = new Map<string, string>();
  for (let at = 0; at < rest.length; at += 2) results.set(rest[at] as string, rest[at + 1] as string);
  const marker = { key, project, head, run: Number(run), targets: new URLSearchParams(targets).getAll("") };
  return { marker, review, results };
}

/** Whether a reader would see no difference. */
export function readsAlike(one: Content, other: Content): boolean {
  return bodyOf({ ...one, marker: other.marker }) === bodyOf(other);
}

function markerLine({ key, project, head, run, targets }: Marker): string {
  const line = (names: readonly string[]): string => {
    const list = new URLSearchParams(names.map((name): [string, string] => ["", name]));
    return `<!-- pipegate key=${key} project=${project} head=${head} run=${run} targets=${list} -->`;
  };
  return line(targets).length <= LONGEST_MARKER ? line(targets) : line([]);
}

/** Users' text cannot pose as one of the hidden lines. */
function inert(markdown: string): string {
  return markdown.trim().replace(/^<!-- pipegate /gm, "<!--_pipegate ");
}
