export interface Signature {
  least: number;
  most: number;
  /** All its arguments are texts. */
  takesText: boolean;
}

const ROWS: [names: string, least: number, most: number, takesText?: boolean][] = [
  // Go's own.
  ["print println html js urlquery", 0, Infinity],
  ["printf and or call index slice", 1, Infinity],
  ["not len", 1, 1],
  ["eq", 2, Infinity],
  ["ne lt le gt ge", 2, 2],
  // Those of Prometheus.
  ["humanize humanize1024 humanizeDuration humanizePercentage humanizeTimestamp toTime toDuration", 1, 1],
  ["first value strvalue", 1, 1],
  ["label sortByLabel", 2, 2],
  ["args", 0, Infinity],
  ["now pathPrefix externalURL", 0, 0],
  ["query title toUpper toLower stripPort stripDomain parseDuration", 1, 1, true],
  ["safeHtml graphLink tableLink urlQueryEscape", 1, 1, true],
  ["match", 2, 2, true],
  ["reReplaceAll", 3, 3, true],
];

export const FUNCTIONS = new Map<string, Signature>(
  ROWS.flatMap(([names, least, most, takesText = false]) =>
    names.split(" ").map((name) => [name, { least, most, takesText }] as const),
  ),
);

export const COMPARISONS = ["eq", "ne", "lt", "le", "gt", "ge"];
