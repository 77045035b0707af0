import path from "node:path";
import type { Release } from "../../model/release.ts";
import type { Transition } from "../../model/runtime.ts";
import { makeStateFolder } from "../../snapshot/state-folder.ts";
import { code } from "../../util/words.ts";
import type { Deployable, Session } from "../context.ts";
import { prepareCommand } from "../io/commands.ts";
import { readFiles, removeFiles, writeFiles } from "../io/disk.ts";

/** Gets the files to where the nodes read them. */
export interface Publisher {
  /** Changes when the files go somewhere else. */
  place: string;
  publish(transition: Transition): Promise<void>;
  /** The files that publishing would overwrite. Absent when they cannot be known. */
  save?(release: Release): Map<string, Buffer>;
}

export function publisherOf(
  target: Deployable,
  session: Session,
  run: { signal?: AbortSignal; note(text: string): void },
): Publisher | undefined {
  const { publish } = target.deploy;
  if (!publish) return undefined;
  if ("command" in publish) {
    const command = prepareCommand(publish.command, target, session, run);
    return { place: publish.command.join(" "), publish: async ({ to }) => void (await command(to)) };
  }
  const place = session.variables.expand(publish.directory);
  const folder = path.resolve(session.home, place);
  return {
    place,
    async publish({ from, to, leftovers, everything }) {
      const present = readFiles(folder, to.files.keys());
      // A watcher that missed a change needs the write again, though the file is right.
      const rewrites = everything && publish.inPlace;
      const stale = [from, ...leftovers]
        .flatMap((earlier) => [...(earlier?.files.keys() ?? [])])
        .filter((name) => !to.files.has(name));
      // Unless a file gives way to a folder of its name or the reverse, the old ones go last, when nothing names them.
      const blocks = (name: string): boolean =>
        [...to.files.keys()].some((kept) => kept.startsWith(`${name}/`) || name.startsWith(`${kept}/`));
      removeFiles(folder, stale.filter(blocks));
      writeFiles(
        folder,
        [...to.files].filter(([name, bytes]) => rewrites || !present.get(name)?.equals(bytes)),
        publish,
      );
      removeFiles(folder, stale);
    },
    save(release) {
      const present = readFiles(folder, release.files.keys());
      const overwritten = [...present].filter(([name, bytes]) => !release.files.get(name)?.equals(bytes));
      if (overwritten.length > 0) {
        const copy = path.join(makeStateFolder(session.home), "saved", `${target.name}-${session.host.now()}`);
        writeFiles(copy, overwritten, { inPlace: true });
        run.note(`The files that this first deploy overwrote are saved in ${code(path.relative(session.home, copy))}.`);
      }
      return present;
    },
  };
}
