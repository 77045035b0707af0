import type { Severity } from "./finding.ts";
import type { Scalar } from "./node.ts";

export const FORMATS = ["yaml", "json", "jsonc", "toml"] as const;
export type Format = (typeof FORMATS)[number];

/** How one runtime reads its files. Keep each in a constant: parsed files are cached by it. */
export interface Dialect {
  /** Default: by the file's extension, else YAML. */
  format?: Format;
  /** A repeated key is an error unless the runtime lets the last one win. */
  duplicates?: Severity;
  /** Types an unquoted YAML scalar. Default: YAML 1.2, or the version that the document declares. */
  plain?: (text: string, declaredVersion: string | undefined) => Scalar;
  /** Set when the runtime takes YAML's `<<` for an ordinary key. */
  ignoresMergeKeys?: boolean;
  /** Set when the runtime refuses a byte-order mark. */
  refusesBom?: boolean;
  /** Set when the runtime reads UTF-8 alone. */
  refusesUtf16?: boolean;
  /** Set when the runtime ignores whatever follows a JSON file's root value. */
  ignoresTrailingText?: boolean;
}

const EXTENSIONS: Record<string, Format> = { yml: "yaml", yaml: "yaml", json: "json", jsonc: "jsonc", toml: "toml" };

export function formatOf(file: string): Format | undefined {
  const extension = /\.(ya?ml|jsonc?|toml)$/i.exec(file)?.[1];
  return extension ? EXTENSIONS[extension.toLowerCase()] : undefined;
}
