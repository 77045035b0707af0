import path from "node:path";
import { r as Rejected } from "./runtime-errors-DtKizM1n.js";
import { G as isSecretName } from "./core-BY6_hiwC.js";
import { dt as code } from "./start-BN6mBizf.js";

// src/deploy/io/commands.ts
const NAMES_THE_CONTENT = /PIPEGATE_(DIR|COMMIT)/;
const NOTHING = {
	files: /* @__PURE__ */ new Map(),
	executables: /* @__PURE__ */ new Set(),
	commit: ""
};
var Command = class {
	argv;
	target;
	context;
	limits;
	url;
	tookContent = false;
	#env;
	constructor(argv, target, context, limits, url = "") {
		this.argv = argv;
		this.target = target;
		this.context = context;
		this.limits = limits;
		this.url = url;
		this.#expanded(this.#ownVariables("", ""));
		this.#env = Object.fromEntries(Object.entries(context.env).filter(([name]) => !name.startsWith("INPUT_")));
		for (const [name, value] of Object.entries(this.#env)) if (value && value.length >= 8 && name !== "PWD" && name !== "OLDPWD" && isSecretName(name)) context.variables.hide(value);
	}
	get settings() {
		const names = Array.from(this.argv.join(" ").matchAll(/\$\{?([A-Za-z_]\w*)/g), ([, name = ""]) => name);
		const isPlain = (name) => !isSecretName(name) && !this.target.deploy?.variables.includes(name);
		return names.flatMap((name) => isPlain(name) && this.#env[name] ? `${name}=${this.#env[name]}` : []);
	}
	async run(release = NOTHING) {
		const staged = this.context.host.stage(release);
		try {
			const { stdout, stderr, failure } = await this.runOn(staged, release.commit);
			this.tookContent ||= staged.wasRead() || this.#namesContent();
			if (!failure) return stdout;
			const said = this.context.variables.redact(stderr.trim() || stdout.toString().trim()).split("\n").slice(-5).join(" ").slice(-600);
			throw new Rejected(`${this.describe(failure)}${said ? `: ${code(said)}` : ""}.`);
		} finally {
			staged.remove();
		}
	}
	runOn(staged, commit, cwd = this.context.home, complete = String) {
		const own = this.#ownVariables(staged.folder, commit);
		return this.context.host.run({
			argv: this.#expanded(own).map((argument) => complete(argument)),
			cwd,
			env: {
				...this.#env,
				...own
			},
			timeout: this.limits.timeout,
			signal: this.limits.signal,
			temporary: staged.holder
		});
	}
	describe(failure) {
		return `The command ${code(this.argv[0] ?? "")} ${failure}`;
	}
	#namesContent() {
		const script = (argument) => {
			try {
				return this.context.host.disk.read(path.resolve(this.context.home, argument))?.bytes?.toString("latin1") ?? "";
			} catch {
				return "";
			}
		};
		return this.argv.some((argument) => NAMES_THE_CONTENT.test(argument) || NAMES_THE_CONTENT.test(script(argument)));
	}
	#ownVariables(folder, commit) {
		return {
			PIPEGATE_DIR: folder,
			PIPEGATE_COMMIT: commit,
			PIPEGATE_TARGET: this.target.name,
			PIPEGATE_ENVIRONMENT: this.context.environment,
			PIPEGATE_URL: this.url
		};
	}
	#expanded(own) {
		return this.argv.map((argument) => this.context.variables.expand(argument, own, isSecretName));
	}
};

export { Command as t };