import type { Files } from "../../../snapshot/files.ts";
import { cached, someOf } from "../../../util/collections.ts";
import { folderOf, nameOf } from "../../../util/paths.ts";

/** Whether some file of the same folder and extension passes the test. Each folder is searched once. */
export function neighbourTest(test: (text: string) => boolean): (files: Files, path: string) => Promise<boolean> {
  const answers = new WeakMap<Files, Map<string, Promise<boolean>>>();
  return (files, path) =>
    cached(
      cached(answers, files, () => new Map()),
      siblingsOf(path),
      () => {
        const alike = files.under(folderOf(path)).filter((other) => siblingsOf(other) === siblingsOf(path));
        return someOf(alike, async (other) => test((await files.text(other)).source.text));
      },
    );
}

function siblingsOf(path: string): string {
  return `${folderOf(path)}/*.${nameOf(path).split(".").at(-1)?.replace("yaml", "yml")}`;
}
