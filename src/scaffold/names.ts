const LONGEST_SLUG = 60;

/** What of a text may stand in a job's id or a file's name, on any system. It may be empty. */
export function slugOf(text: string): string {
  const words = text
    .toLowerCase()
    .slice(0, LONGEST_SLUG)
    .match(/[a-z\d_]+/g);
  return words?.join("-") ?? "";
}

/** The name, with a number after it if it is taken. */
export function freeName(name: string, isFree: (name: string) => boolean): string {
  for (let count = 1; ; count++) {
    const candidate = count === 1 ? name : `${name}-${count}`;
    if (isFree(candidate)) return candidate;
  }
}
