import type { Files } from "../snapshot/files.ts";
import type { Decoded } from "../syntax/decode.ts";
import type { Dialect } from "../syntax/dialect.ts";
import type { Parsed } from "../syntax/parse.ts";

/** A view of some files that remembers which of them were opened. */
export class OpenedFiles implements Files {
  readonly paths: readonly string[];
  readonly opened = new Set<string>();

  constructor(private readonly files: Files) {
    this.paths = files.paths;
  }

  has(path: string): boolean {
    return this.files.has(path);
  }

  under(folder: string): readonly string[] {
    return this.files.under(folder);
  }

  digest(path: string): Promise<string | undefined> {
    return this.files.digest(path);
  }

  text(path: string): Promise<Decoded> {
    this.opened.add(path);
    return this.files.text(path);
  }

  parse(path: string, dialect?: Dialect): Promise<Parsed> {
    this.opened.add(path);
    return this.files.parse(path, dialect);
  }
}
