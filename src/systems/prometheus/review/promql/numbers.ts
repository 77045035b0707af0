import { parseDuration } from "../duration.ts";
import { memoised } from "./memoised.ts";

const DECIMAL = /^(?:\d+(?:_\d+)*(?:\.(?:\d+(?:_\d+)*)?)?|\.\d+(?:_\d+)*)(?:e[+-]?\d+(?:_\d+)*)?$/i;

/** The value of a number, or the seconds in a duration; undefined for anything else. */
export const numberOf = memoised((written): number | undefined => {
  if (written === "inf") return Infinity;
  if (written === "nan") return Number.NaN;
  const digits = written.replaceAll("_", "");
  if (DECIMAL.test(written)) {
    // As in Go, a leading zero makes a whole number octal.
    const octal = /^0[0-7]+$/.test(digits) ? Number.parseInt(digits, 8) : Infinity;
    const value = octal < 2 ** 63 ? octal : Number(digits);
    return Number.isFinite(value) ? value : undefined;
  }
  if (/^0x(?:_?[\da-f])+$/i.test(written)) return BigInt(digits) < 2n ** 63n ? Number(digits) : undefined;
  const milliseconds = parseDuration(written);
  return milliseconds === undefined ? undefined : Math.floor(milliseconds / 1000) + (milliseconds % 1000) / 1000;
});
