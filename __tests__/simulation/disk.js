import path from "node:path";

/** The deployer's disk, in memory. `beforeChange` may throw, as when the disk is full or the process is dead. */
export class Disk {
  files = new Map();
  folders = new Set();

  constructor(beforeChange) {
    this.beforeChange = beforeChange;
  }

  read(file) {
    return this.files.get(file);
  }

  write(file, { bytes, mode, executable }) {
    this.beforeChange(file);
    if (!this.folders.has(path.dirname(file))) throw new Error(`ENOENT: ${file}`);
    this.files.set(file, { bytes, mode: mode ?? this.files.get(file)?.mode ?? (executable ? 0o755 : 0o644) });
  }

  remove(file) {
    if (!this.files.has(file)) return;
    this.beforeChange(file);
    this.files.delete(file);
  }

  isFolder(folder) {
    return this.folders.has(folder);
  }

  makeFolder(folder) {
    for (let above = folder; !this.folders.has(above); above = path.dirname(above)) this.folders.add(above);
  }

  removeFolder(folder) {
    if ([...this.files.keys(), ...this.folders].some((below) => path.dirname(below) === folder)) return false;
    this.folders.delete(folder);
    return true;
  }

  /** The text of each file below a folder, by its path from there. */
  list(folder) {
    const texts = {};
    for (const [file, { bytes }] of this.files) {
      if (file.startsWith(folder + path.sep))
        texts[file.slice(folder.length + 1).replaceAll(path.sep, "/")] = `${bytes}`;
    }
    return texts;
  }

  /** As someone other than pipegate would. Null removes the file. */
  put(folder, name, text, mode = 0o644) {
    const file = path.join(folder, name);
    this.makeFolder(path.dirname(file));
    if (text === null) this.files.delete(file);
    else this.files.set(file, { bytes: Buffer.from(text), mode });
  }
}
