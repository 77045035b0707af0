export const COMPARISONS = ["==", "!=", "<", "<=", ">", ">="];
export const SET_OPERATORS = ["and", "or", "unless"];

const LEVELS = [["or"], ["and", "unless"], [...COMPARISONS, "</", ">/"], ["+", "-"], ["*", "/", "%", "atan2"], ["^"]];

/** How tightly each operator binds, from 1. */
export const PRECEDENCE = new Map(LEVELS.flatMap((level, index) => level.map((operator) => [operator, index + 1])));

/** Only `^` binds tighter than a sign, and only `^` groups from the right. */
export const POWER = LEVELS.length;
