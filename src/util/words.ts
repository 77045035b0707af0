/** With thousands separators. `toLocaleString` would take longer to load its locale than a small plan takes to run. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function plural(count: number, noun: string, many = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : many}`;
}

/** "a, b and c"; past `most` items, "a, b and 7 more". */
export function listOf(items: readonly string[], joiner: "and" | "or" = "and", most = 8): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${joiner} ${shown.at(-1)}`;
}

/** Marks users' text in a message. Reporters show what stands between backticks as code. */
export function code(text: string): string {
  return `\`${text.replaceAll("`", "'")}\``;
}

export function codeList(items: readonly string[], joiner: "and" | "or" = "and", most = 8): string {
  return listOf(items.map(code), joiner, most);
}

/** " Did you mean `x`?" to end a message with, or nothing when no candidate is close. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const match = closest(word, candidates);
  return match === undefined ? "" : ` Did you mean ${code(match)}?`;
}

const MOST_CANDIDATES = 2000;
const LONGEST_WORD = 120;

export function closest(word: string, candidates: Iterable<string>, mostEdits = 3): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  const wanted = fold(word);
  let bound = Math.min(mostEdits, Math.max(1, Math.floor(wanted.length / 3)), wanted.length - 1) + 1;
  let best: string | undefined;
  let tried = 0;
  for (const candidate of candidates) {
    if (++tried > MOST_CANDIDATES) break;
    const other = fold(candidate);
    if (candidate === word || Math.abs(other.length - wanted.length) >= bound) continue;
    const distance = editDistance(wanted, other);
    if (distance < bound) [best, bound] = [candidate, distance];
  }
  return best;
}

function fold(word: string): string {
  return word.toLowerCase().replace(/[-_\s]/g, "");
}

/** Insertions, deletions, substitutions and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      const swapped = a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      current[column] = Math.min(
        (previous[column] ?? 0) + 1,
        (current[column - 1] ?? 0) + 1,
        (previous[column - 1] ?? 0) + Number(a[row - 1] !== b[column - 1]),
        swapped ? (older[column - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    [older, previous] = [previous, current];
  }
  return previous[b.length] ?? 0;
}

/** `\u00e9` for one UTF-16 unit, as JSON and YAML write it. */
export function unicodeEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** JSON leaves raw what TOML forbids, and what YAML 1.1 takes for a line break. */
export function doubleQuoted(value: string): string {
  return JSON.stringify(value).replace(/[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g, unicodeEscape);
}

/** `U+00E9`. */
export function codePointName(point: number): string {
  return `U+${point.toString(16).toUpperCase().padStart(4, "0")}`;
}

const UNSEEN = /(?![\t ])[\p{Cc}\p{Z}\p{Default_Ignorable_Code_Point}\u2800\ufff9-\ufffb]/gu;
/** Where a joiner or a selector shapes what is seen: in an emoji, or in a script whose letters join. */
const SHAPING =
  /(?<=[\p{Extended_Pictographic}\p{Emoji_Modifier}]\ufe0f?)(?:\ufe0f|\u200d(?=\p{Extended_Pictographic}))|\ufe0f\u20e3|(?<=[\u0600-\u0dff])[\u200c\u200d](?=[\u0600-\u0dff])/uy;

/** One line in which control characters, and those that are invisible or reorder text, are spelled out. Tabs stay. */
export function visible(text: string): string {
  return text.replace(UNSEEN, (character, at: number) => {
    SHAPING.lastIndex = at;
    if (SHAPING.test(text)) return character;
    const short = JSON.stringify(character).slice(1, -1);
    const point = (character.codePointAt(0) as number).toString(16).padStart(4, "0");
    return short.startsWith("\\") ? short : point.length > 4 ? `\\u{${point}}` : `\\u${point}`;
  });
}
