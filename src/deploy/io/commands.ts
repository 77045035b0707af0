import path from "node:path";
import type { Release } from "../../model/release.ts";
import { Rejected } from "../../model/runtime-errors.ts";
import { isSecretName } from "../../secrets/names.ts";
import { code } from "../../util/words.ts";
import type { Deployable, DeployContext } from "../context.ts";

const QUOTED_LINES = 5;
const NAMES_THE_CONTENT = /PIPEGATE_(DIR|COMMIT)/;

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
    private readonly target: Deployable,
    private readonly context: DeployContext,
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
    const isPlain = (name: string): boolean => !isSecretName(name) && !this.target.deploy.variables.includes(name);
    return names.flatMap((name) => (isPlain(name) && this.#env[name] ? `${name}=${this.#env[name]}` : []));
  }

  /** Gives what it printed, or throws `Rejected`. */
  async run(release: Release): Promise<Buffer> {
    const { host, home, variables } = this.context;
    const staged = host.stage(release);
    try {
      const own = this.#ownVariables(staged.folder, release.commit);
      const { stdout, stderr, failure } = await host.run({
        argv: this.#expanded(own),
        cwd: home,
        env: { ...this.#env, ...own },
        timeout: this.limits.timeout,
        signal: this.limits.signal,
        temporary: staged.holder,
      });
      this.tookContent ||= staged.wasRead() || this.#namesContent();
      if (!failure) return stdout;
      const said = variables
        .redact(stderr.trim() || stdout.toString().trim())
        .split("\n")
        .slice(-QUOTED_LINES)
        .join(" ")
        .slice(-600);
      throw new Rejected(`The command ${code(this.argv[0] ?? "")} ${failure}${said ? `: ${code(said)}` : ""}.`);
    } finally {
      staged.remove();
    }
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
