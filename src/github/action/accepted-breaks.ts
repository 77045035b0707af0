const ACCEPTANCE = /^\s*(?:[-*+] +(?:\[x\] +)?)?`?pipegate: *accept +(.*)/i;

/** The ids on a description's `pipegate: accept ID` lines. What a reviewer cannot see, in an HTML comment, is none. */
export function acceptedIn(description: string): string[] {
  return description
    .replace(/<!--[\s\S]*?(-->|$)/g, "")
    .split(/\r?\n/)
    .flatMap((line) => {
      const words = ACCEPTANCE.exec(line)?.[1]?.match(/\w+/g) ?? [];
      const reasonAt = words.findIndex((word) => !/^[\da-f]+$/i.test(word));
      return reasonAt < 0 ? words : words.slice(0, reasonAt);
    });
}
