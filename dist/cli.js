#!/usr/bin/env node
import { St as UsageError, a as renderJson, dt as code, ft as codeList, mt as didYouMean, r as printable, s as inWorkspace, t as VERSION } from "./chunks/start-BN6mBizf.js";
import { parseArgs } from "node:util";

// src/cli/commands.ts
const REVIEW_FORMATS = [
	"text",
	"json",
	"markdown",
	"sarif"
];
const COMMANDS = {
	check: {
		summary: "Validate the working tree, or just these files and folders.",
		operands: {
			usage: "[path…]",
			least: 0,
			most: 1e400
		},
		flags: ["validate"],
		formats: REVIEW_FORMATS,
		readsWorkingTree: true,
		load: () => import("./chunks/check-C_UWUjRs.js")
	},
	plan: {
		summary: "Check a change, and show what it adds, removes, modifies and reaches.",
		flags: [
			"base",
			"head",
			"accept",
			"validate"
		],
		formats: REVIEW_FORMATS,
		readsWorkingTree: true,
		load: () => import("./chunks/plan-BS4jgMMC.js")
	},
	diff: {
		summary: "Compare two files or two folders, without git.",
		operands: {
			usage: "A B",
			least: 2,
			most: 2
		},
		flags: ["exit-code"],
		formats: REVIEW_FORMATS,
		load: () => import("./chunks/diff-iBBm3rFi.js")
	},
	graph: {
		summary: "Show the components and which feeds which.",
		flags: ["upstream", "downstream"],
		formats: [
			"text",
			"json",
			"mermaid",
			"markdown"
		],
		readsWorkingTree: true,
		load: () => import("./chunks/graph-Xl8nvbNl.js")
	},
	deploy: {
		summary: "Make the commit at HEAD live, and prove it.",
		flags: ["dry-run", "force"],
		formats: REVIEW_FORMATS,
		load: () => import("./chunks/deploy-D2RJzB_w.js")
	},
	rollback: {
		summary: "Make an earlier deployment live again.",
		flags: [
			"to",
			"only",
			"dry-run",
			"force"
		],
		formats: REVIEW_FORMATS,
		load: () => import("./chunks/rollback-Ckjvn8wX.js")
	},
	freeze: {
		summary: "Hold every deploy, so that what runs now stays, until unfreeze.",
		flags: ["reason"],
		formats: [
			"text",
			"json",
			"markdown"
		],
		load: async () => (await import("./chunks/freeze-BAgmb9iQ.js")).freeze
	},
	unfreeze: {
		summary: "End a freeze. The next deploy then applies what was held.",
		flags: [],
		formats: [
			"text",
			"json",
			"markdown"
		],
		load: async () => (await import("./chunks/freeze-BAgmb9iQ.js")).unfreeze
	},
	status: {
		summary: "Show what is live, and whether a runtime has drifted from it.",
		flags: [],
		formats: [
			"text",
			"json",
			"markdown"
		],
		load: () => import("./chunks/status-Brc0GcYM.js")
	},
	history: {
		summary: "List past deployments.",
		flags: ["limit"],
		formats: [
			"text",
			"json",
			"markdown"
		],
		load: () => import("./chunks/history-mTWQK-PU.js")
	},
	registry: {
		summary: "Ask each runtime what it offers, and write that to its registry file.",
		flags: ["check"],
		formats: [
			"text",
			"json",
			"markdown"
		],
		readsWorkingTree: true,
		load: () => import("./chunks/registry-CubqU8TX.js")
	},
	init: {
		summary: "Detect targets, and write pipegate.yml and the workflows. Never overwrites.",
		flags: ["action"],
		formats: ["text", "json"],
		load: () => import("./chunks/init-BiBMlZDI.js")
	}
};

// src/cli/flags.ts
const FLAGS = {
	accept: {
		value: "ID",
		repeats: true,
		help: "Accept the breaking change with this id."
	},
	action: {
		value: "OWNER/REPO@REF",
		help: "The Action that the workflows use. Default: where this copy came from."
	},
	base: {
		value: "REV",
		help: "What to compare with. Default: the default branch."
	},
	check: { help: "Write nothing, and exit with 1 when the file differs from the runtime." },
	config: {
		value: "FILE",
		help: "The config to use. Default: the nearest pipegate.yml."
	},
	downstream: {
		value: "PATH",
		help: "Only what depends on this path."
	},
	"dry-run": { help: "Check and say what would happen, but touch nothing." },
	environment: {
		value: "NAME",
		help: "The environment to deploy to, or to ask about. Default: production."
	},
	"exit-code": { help: "Exit with 1 when the two differ." },
	force: { help: "Apply although it is unchanged, held, frozen or needs a restart; roll back past a node that is down." },
	format: {
		value: "FORMAT",
		help: "The report's format. Default: text."
	},
	head: {
		value: "REV",
		help: "What to plan. Default: the working tree."
	},
	help: { help: "Show this help." },
	ledger: {
		value: "file|github",
		help: "Where deployments are recorded. Default: file; required when CI is set."
	},
	limit: {
		value: "N",
		help: "How many deployments to list for each target. Default: 20."
	},
	only: {
		value: "NAME",
		repeats: true,
		help: "Roll back only this component."
	},
	reason: {
		value: "TEXT",
		help: "Why. Each deploy that is held says so."
	},
	target: {
		value: "NAME",
		repeats: true,
		help: "Only this target."
	},
	to: {
		value: "REV|vN",
		help: "A commit, or a runtime's own version. Default: the deployment before."
	},
	upstream: {
		value: "PATH",
		help: "Only what this path depends on."
	},
	validate: { help: "Run the targets' validate commands too. That trusts pipegate.yml." },
	version: { help: "Show pipegate's version." }
};
const COMMON_FLAGS = [
	"config",
	"target",
	"environment",
	"format",
	"ledger",
	"help",
	"version"
];

// src/cli/arguments.ts
const OPTIONS = Object.fromEntries(Object.entries(FLAGS).map(([name, { value, repeats = false }]) => [name, {
	type: value ? "string" : "boolean",
	multiple: repeats,
	...name === "help" && { short: "h" }
}]));
function splitArguments(args) {
	const { values, positionals, tokens } = parseArgs({
		args,
		options: OPTIONS,
		strict: false,
		tokens: true
	});
	const [name, ...operands] = positionals;
	return {
		name,
		operands,
		flags: values,
		typed: tokens.filter((token) => token.kind === "option")
	};
}
function commandNamed(name) {
	const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : void 0;
	if (command) return command;
	throw new UsageError(`There is no command ${code(name)}.${didYouMean(name, Object.keys(COMMANDS)) || " See pipegate --help."}`);
}
function validate({ name, operands, flags, typed }, command) {
	const allowed = [...command.flags, ...COMMON_FLAGS];
	for (const { name: flag, rawName, value, inlineValue } of typed) {
		if (!allowed.includes(flag)) {
			const advice = didYouMean(`--${flag}`, allowed.map((known) => `--${known}`)) || ` See pipegate ${name} --help.`;
			throw new UsageError(`${name} has no flag ${code(rawName)}.${advice}`);
		}
		const { value: placeholder } = FLAGS[flag];
		if (!placeholder && value !== void 0) throw new UsageError(`${rawName} takes no value.`);
		if (placeholder && (!value || !inlineValue && value.startsWith("--"))) throw new UsageError(`${rawName} needs a value, as in ${rawName} ${placeholder}.`);
	}
	if (flags.format !== void 0 && !command.formats.includes(flags.format)) throw new UsageError(`${name} has no format ${code(flags.format)}. Use ${codeList(command.formats, "or")}.`);
	const { usage, least = 0, most = 0 } = command.operands ?? {};
	if (operands.length < least || operands.length > most) throw new UsageError(usage ? `Usage: pipegate ${name} ${usage}` : `${name} takes no ${code(operands[0] ?? "")}. See pipegate ${name} --help.`);
}

// src/cli/help.ts
const EXIT_STATUS = "Exit status: 0 passed, 1 a check or deploy failed, 2 pipegate could not do its job.";
function overview() {
	return paragraphs("pipegate: plan and apply for pipelines that a running service reloads.", "Usage: pipegate <command> [flags]", table(Object.entries(COMMANDS).map(([name, command]) => [usageOf(name, command), command.summary])), "pipegate <command> --help lists a command's flags.", EXIT_STATUS);
}
function helpOn(name, command) {
	const row = (flag) => {
		const { value, repeats, help } = FLAGS[flag];
		const placeholder = flag === "format" ? command.formats.join("|") : value;
		return [`--${flag}${placeholder ? ` ${placeholder}` : ""}`, repeats ? `${help} Repeatable.` : help];
	};
	const flags = table([...command.flags, ...COMMON_FLAGS].map(row));
	return paragraphs(`Usage: pipegate ${usageOf(name, command)} [flags]`, command.summary, flags, EXIT_STATUS);
}
function usageOf(name, { operands }) {
	return operands ? `${name} ${operands.usage}` : name;
}
function table(rows) {
	const width = Math.max(...rows.map(([term]) => term.length));
	return rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`).join("\n");
}
function paragraphs(...texts) {
	return `${texts.join("\n\n")}\n`;
}

// src/cli/main.ts
async function main(argv, controls) {
	const args = splitArguments(argv);
	try {
		const { output, ok } = await run(args, controls);
		process.stdout.write(output);
		return ok ? 0 : 1;
	} catch (error) {
		const failure = (await import("./chunks/reports-Cxj3GwnC.js")).failureOf(args.name, error);
		process.stderr.write(`pipegate: ${printable(failure.error)}\n`);
		if (args.flags.format === "json") process.stdout.write(renderJson(failure));
		return 2;
	}
}
async function run(args, controls) {
	const { operands, flags } = args;
	if (flags.version) return {
		output: `${VERSION}\n`,
		ok: true
	};
	if (flags.help || args.name === "help") {
		const topic = args.name === "help" ? operands[0] : args.name;
		return {
			output: topic ? helpOn(topic, commandNamed(topic)) : overview(),
			ok: true
		};
	}
	if (args.name === void 0) throw new UsageError(`Name a command.\n\n${overview().trimEnd()}`);
	const command = commandNamed(args.name);
	validate(args, command);
	const settings = {
		operands,
		flags,
		selection: {
			config: flags.config,
			targets: flags.target,
			environment: flags.environment
		},
		format: flags.format ?? "text",
		colour: wantsColour()
	};
	return inWorkspace(process.cwd(), async (workspace) => {
		if (command.readsWorkingTree && !flags.head) workspace.workingTree().catch(() => {});
		return (await command.load()).handle({
			workspace,
			controls,
			...settings
		});
	});
}
function wantsColour() {
	return process.stdout.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

// src/cli.ts
process.stdout.on("error", () => {});
process.exitCode = await main(process.argv.slice(2));

export {  };