import type { Decoded } from "../syntax/decode.ts";
import type { Dialect } from "../syntax/dialect.ts";
import type { Parsed } from "../syntax/parse.ts";

/** Why there are no bytes. */
export interface Unreadable {
  rule: string;
  message: string;
}

/** One revision's files, by path from the repository's root. It is all that checks and kinds see of the world. */
export interface Files {
  /** Sorted. */
  readonly paths: readonly string[];
  has(path: string): boolean;
  /** The files below a folder, at any depth. */
  under(folder: string): readonly string[];
  /** Whether git itself has the file, or one in the folder. A working tree also has files that it does not. */
  isTracked(path: string): boolean;
  /** The submodule that is the path or holds it. Its files are unknown, and its digest is its commit. */
  submoduleOf(path: string): string | undefined;
  /** Changes exactly when the file's bytes do. Free for a committed file. */
  digest(path: string): Promise<string | undefined>;
  bytes(path: string): Promise<Buffer | Unreadable>;
  /** Never throws: a missing, oversized or undecodable file comes back with a finding. */
  text(path: string): Promise<Decoded>;
  /** Never throws either. A file that two revisions share is parsed once, so leave the nodes unchanged. */
  parse(path: string, dialect?: Dialect): Promise<Parsed>;
}
