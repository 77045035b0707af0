import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Release } from "../../model/release.ts";
import { Rejected } from "../../model/runtime-errors.ts";
import { isSecretName } from "../../secrets/names.ts";
import { code } from "../../util/words.ts";
import type { Deployable, Session } from "../context.ts";
import { writeFiles } from "./disk.ts";

const QUOTED_LINES = 5;

export type Command = (release: Release) => Promise<Buffer>;

/** Prepares one of the user's commands, so that a missing variable shows before anything is touched. */
export function prepareCommand(
  argv: readonly string[],
  target: Deployable,
  session: Session,
  run: { signal?: AbortSignal },
  url = "",
): Command {
  const { variables, environment, host, home } = session;
  const ownVariables = (folder: string, commit: string) => ({
    PIPEGATE_DIR: folder,
    PIPEGATE_COMMIT: commit,
    PIPEGATE_TARGET: target.name,
    PIPEGATE_ENVIRONMENT: environment,
    PIPEGATE_URL: url,
  });
  const expanded = (own: Record<string, string>): string[] =>
    argv.map((argument) => variables.expand(argument, own, isSecretName));
  expanded(ownVariables("", ""));
  // The Action's inputs hold GitHub's token, which is not the command's business.
  const inherited = Object.fromEntries(Object.entries(session.env).filter(([name]) => !name.startsWith("INPUT_")));
  for (const [name, value] of Object.entries(inherited))
    if (value && value.length >= 8 && name !== "PWD" && name !== "OLDPWD" && isSecretName(name)) variables.hide(value);

  return async (release) => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), "pipegate-"));
    try {
      writeFiles(folder, release.files, { inPlace: true });
      const own = ownVariables(folder, release.commit);
      const request = { argv: expanded(own), cwd: home, env: { ...inherited, ...own }, timeout: target.deploy.timeout };
      const { stdout, stderr, failure } = await host.run({ ...request, signal: run.signal });
      if (!failure) return stdout;
      const said = variables
        .redact(stderr.trim() || stdout.toString().trim())
        .split("\n")
        .slice(-QUOTED_LINES)
        .join(" ")
        .slice(-600);
      throw new Rejected(`The command ${code(argv[0] ?? "")} ${failure}${said ? `: ${code(said)}` : ""}.`);
    } finally {
      fs.rmSync(folder, { recursive: true, force: true });
    }
  };
}
