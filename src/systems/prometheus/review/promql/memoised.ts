import { cached } from "../../../../util/collections.ts";

const MOST_KEPT = 50_000;

/** Rules repeat each other's parts, and a plan reads most rules twice. Callers share a result, and must not change it. */
export function memoised<Result>(read: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    if (results.size >= MOST_KEPT) results.clear();
    return cached(results, text, () => read(text));
  };
}
