import { formatOf } from "../../../syntax/dialect.ts";
import { nameOf } from "../../../util/paths.ts";

export type Role = "domains" | "settings" | "gerda" | "other";

/** Masala knows its files by name. A repository may add to the name, as in `masala_domains.staging.yaml`. */
export function roleOf(file: string): Role {
  const name = nameOf(file).toLowerCase();
  const format = formatOf(name);
  if (format === "json") return name.includes("masala_config") ? "settings" : "other";
  if (format !== "yaml") return "other";
  return name.includes("masala_gerda") ? "gerda" : "domains";
}
