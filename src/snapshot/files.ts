import type { Decoded } from "../syntax/decode.ts";
import type { Dialect } from "../syntax/dialect.ts";
import type { Parsed } from "../syntax/parse.ts";

/** One revision's files, by path from the repository's root. It is all that checks and kinds see of the world. */
export interface Files {
  /** Sorted. */
  readonly paths: readonly string[];
  has(path: string): boolean;
  /** The files below a folder, at any depth. */
  under(folder: string): readonly string[];
  /** Changes exactly when the file's bytes do. Free for a committed file. */
  digest(path: string): Promise<string | undefined>;
  /** Never throws: a missing, oversized or undecodable file comes back with a finding. */
  text(path: string): Promise<Decoded>;
  /** Never throws either. A file that two revisions share is parsed once, so leave the nodes unchanged. */
  parse(path: string, dialect?: Dialect): Promise<Parsed>;
}
