import type { Files, Unreadable } from "../snapshot/files.ts";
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

  isTracked(path: string): boolean {
    return this.files.isTracked(path);
  }

  submoduleOf(path: string): string | undefined {
    return this.files.submoduleOf(path);
  }

  bytes(path: string): Promise<Buffer | Unreadable> {
    this.opened.add(path);
    return this.files.bytes(path);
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
