import path from "node:path";
import type { Target } from "../../model/config.ts";
import { Rejected } from "../../model/runtime-errors.ts";
import { isSecretName } from "../../secrets/names.ts";
import { code } from "../../util/words.ts";
import type { Access } from "../context.ts";
import type { CommandResult } from "./process.ts";
import type { Stageable, Staged } from "./staging.ts";

const QUOTED_LINES = 5;
const NAMES_THE_CONTENT = /PIPEGATE_(DIR|COMMIT)/;
const NOTHING = { files: new Map<string, Buffer>(), executables: new Set<string>(), commit: "" };

/** What ends a request or a command early. Both are read at each use. */
export interface Limits {
  readonly signal: AbortSignal | undefined;
  readonly timeout: number;
}

/** One of the user's commands. Making it expands its variables, so that a missing one shows before anything is touched. */
export class Command {
  /** It has read the files that it was given, or names their folder or their commit. */
  tookContent = false;
  readonly #env: NodeJS.ProcessEnv;

  constructor(
    private readonly argv: readonly string[],
    private readonly target: Target,
    private readonly context: Access,
    private readonly limits: Limits,
    private readonly url = "",
  ) {
    this.#expanded(this.#ownVariables("", ""));
    // The Action's inputs hold GitHub's token, which is not the command's business.
    this.#env = Object.fromEntries(Object.entries(context.env).filter(([name]) => !name.startsWith("INPUT_")));
    for (const [name, value] of Object.entries(this.#env)) {
      if (value && value.length >= 8 && name !== "PWD" && name !== "OLDPWD" && isSecretName(name))
        context.variables.hide(value);
    }
  }

  /** The variables that its arguments name, for pipegate or for a shell, with their values. They may say where it acts. */
  get settings(): string[] {
    const names = Array.from(this.argv.join(" ").matchAll(/\$\{?([A-Za-z_]\w*)/g), ([, name = ""]) => name);
    const isPlain = (name: string): boolean => !isSecretName(name) && !this.target.deploy?.variables.includes(name);
    return names.flatMap((name) => (isPlain(name) && this.#env[name] ? `${name}=${this.#env[name]}` : []));
  }

  /** Gives what it printed, or throws `Rejected`. One that is about no release gets an empty folder. */
  async run(release: Stageable & { commit: string } = NOTHING): Promise<Buffer> {
    const staged = this.context.host.stage(release);
    try {
      const { stdout, stderr, failure } = await this.runOn(staged, release.commit);
      this.tookContent ||= staged.wasRead() || this.#namesContent();
      if (!failure) return stdout;
      const said = this.context.variables
        .redact(stderr.trim() || stdout.toString().trim())
        .split("\n")
        .slice(-QUOTED_LINES)
        .join(" ")
        .slice(-600);
      throw new Rejected(`${this.describe(failure)}${said ? `: ${code(said)}` : ""}.`);
    } finally {
      staged.remove();
    }
  }

  /** With files that are staged already. `complete` edits each argument once its variables are expanded. */
  runOn(
    staged: Staged,
    commit: string,
    cwd = this.context.home,
    complete: (argument: string) => string = String,
  ): Promise<CommandResult> {
    const own = this.#ownVariables(staged.folder, commit);
    return this.context.host.run({
      argv: this.#expanded(own).map((argument) => complete(argument)),
      cwd,
      env: { ...this.#env, ...own },
      timeout: this.limits.timeout,
      signal: this.limits.signal,
      temporary: staged.holder,
    });
  }

  describe(failure: string): string {
    return `The command ${code(this.argv[0] ?? "")} ${failure}`;
  }

  /** In an argument, or in a script that is one. Such a command may fetch the content from git. */
  #namesContent(): boolean {
    const script = (argument: string): string => {
      try {
        return this.context.host.disk.read(path.resolve(this.context.home, argument))?.bytes?.toString("latin1") ?? "";
      } catch {
        return "";
      }
    };
    return this.argv.some((argument) => NAMES_THE_CONTENT.test(argument) || NAMES_THE_CONTENT.test(script(argument)));
  }

  #ownVariables(folder: string, commit: string): Record<string, string> {
    return {
      PIPEGATE_DIR: folder,
      PIPEGATE_COMMIT: commit,
      PIPEGATE_TARGET: this.target.name,
      PIPEGATE_ENVIRONMENT: this.context.environment,
      PIPEGATE_URL: this.url,
    };
  }

  #expanded(own: Record<string, string>): string[] {
    return this.argv.map((argument) => this.context.variables.expand(argument, own, isSecretName));
  }
}
