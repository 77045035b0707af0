import fs from "node:fs";
import path from "node:path";
import { Ot as loadConfig, et as NO_CONFIG, ot as detectInstances } from "./core-DfvGDcCc.js";
import { $ as relativeTo, H as formatOf, J as escapeGlob, Q as nameOf, X as foldersAbove, _ as loadSystem, a as renderJson, dt as codeOf, i as styleOf, it as codeList, j as unique, k as groupBy, l as FALLBACK_KIND, n as page, o as CONFIG_NAMES, rt as code, st as listOf, ut as UsageError } from "./start-D8HaSjyI.js";

// src/scaffold/action-address.ts
const REPOSITORY = "pipegate/pipegate";
const MAJOR = "v0";
const ACTION = `${REPOSITORY}@${MAJOR}`;
function manualPage(topic) {
	return `https://github.com/${REPOSITORY}/blob/${MAJOR}/docs/${topic}.md`;
}
function usesAction(workflow) {
	return workflow.includes(`${REPOSITORY}@`);
}

// src/scaffold/workflow-settings.ts
const PROVIDED = /^(GITHUB_(?!TOKEN$).*|RUNNER_.*|PIPEGATE_(DIR|COMMIT|TARGET|ENVIRONMENT|URL)|CI|HOME|PATH|PWD|USER|TMPDIR)$/;
function deploysOf({ targets }) {
	return targets.flatMap(({ deploy }) => deploy ?? []);
}
function variablesOf(config) {
	const names = deploysOf(config).flatMap(({ tokenEnv, variables, settings }) => [
		tokenEnv,
		...variables,
		...namesIn(JSON.stringify(settings))
	]);
	return unique([...names, config.alerts.webhookEnv]).filter((name) => name !== void 0 && !PROVIDED.test(name)).sort();
}
function namesIn(text) {
	return text.match(/(?<=(?<!\$)\$\{)[A-Za-z_]\w*(?=\}|:-)/g) ?? [];
}
function branchesOf(config, defaultBranch) {
	return unique([defaultBranch, ...deploysOf(config).flatMap(({ branch }) => branch ?? [])]);
}

// src/scaffold/advice.ts
function adviceOnConfig(config, instances, secrets) {
	return [
		instances.some(({ kind }) => kind === FALLBACK_KIND) && "No file is of a kind that pipegate recognises, so these targets are a guess. Remove those that no service loads.",
		instances.length > 0 && "Run `pipegate check`, and commit the new files.",
		deploysOf(config).length === 0 && "Nothing is deployed until a target has a `deploy` section.",
		secrets.length > 0 && `Give the repository the secrets ${codeList(secrets, "and", 1e400)}.`
	].filter((notice) => notice !== false);
}
function adviceOnWorkflows(ours, secrets, present) {
	const notices = [];
	for (const [file, text] of present) {
		const workflow = ours.find((candidate) => candidate.path === file);
		const words = new Set(text.replace(/^[ \t]*#.*/gm, "").match(/\w+/g));
		const lacking = workflow?.live ? secrets.filter((name) => !words.has(name)) : [];
		if (lacking.length > 0) notices.push(`${code(file)} does not pass on ${codeList(lacking)}. Edit its \`env\`, or delete it and run init again.`);
		else if (!workflow && usesAction(text)) notices.push(`${code(file)} runs pipegate too. Remove whichever workflow repeats another.`);
	}
	return notices;
}

// src/scaffold/yaml-text.ts
function quoted(text) {
	const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
	return JSON.stringify(text).replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufeff\ufffe\uffff]/g, escaped);
}
function word(text) {
	return /^[\p{L}_][\p{L}\p{N}_./-]*$/u.test(text) && !/^(true|false|null|yes|no|on|off|y|n)$/i.test(text) ? text : quoted(text);
}
function indented(lines) {
	return lines.map((line) => line ? `  ${line}` : line);
}
function fileText(lines) {
	return `${lines.join("\n")}\n`;
}

// src/scaffold/hints.ts
function hintsFor({ kind: { open, checks }, deployHint = [] }) {
	const contracts = [...checks.includes("config-version") ? ["version: \"1.x\""] : [], ...checks.includes("plugins") ? ["registry: [runtime/registry.yml]"] : []];
	return [
		...open ? ["# schema: schemas/config.json # a JSON Schema that every file must meet"] : [],
		...section(`contracts: # what the runtime supports: ${manualPage("contracts")}`, contracts),
		...section(`deploy: # make each merge live: ${manualPage("deploy")}`, deployHint)
	];
}
function section(heading, lines) {
	return lines.length > 0 ? [heading, ...indented(lines)].map((line) => `# ${line}`) : [];
}

// src/scaffold/config.ts
const LONGEST_INLINE_LIST = 90;
function configText(instances, systems) {
	const hinted = /* @__PURE__ */ new Set();
	const targets = instances.flatMap((instance, index) => {
		const system = hinted.has(instance.kind) ? void 0 : systems.get(instance.kind);
		hinted.add(instance.kind);
		const hints = system ? hintsFor(system) : [];
		return [
			...index > 0 ? [""] : [],
			`${word(instance.name)}:`,
			...indented([...targetLines(instance), ...hints])
		];
	});
	return fileText([
		`# Every key is described at ${manualPage("configuration")}`,
		`version: ${1}`,
		"",
		"# A target is the files that one runtime loads. Only files that match a target's globs are checked.",
		"targets:",
		...indented(targets),
		"",
		"policy:",
		"  breaking: report # or block, to fail a pull request until its breaking changes are accepted"
	]);
}
function targetLines({ kind, files, root }) {
	const globs = files.map(quoted);
	const inline = `files: [${globs.join(", ")}]`;
	return [
		`kind: ${kind}`,
		...inline.length <= LONGEST_INLINE_LIST ? [inline] : ["files:", ...globs.map((glob) => `  - ${glob}`)],
		...root === "." ? [] : [`root: ${word(root)}`]
	];
}

// src/scaffold/guess-targets.ts
const TOOLING_FOLDER = /^(\..*|node_modules|vendor|dist|build|target|tests?|__tests__|testdata|fixtures|docs?)$/i;
const TOOLING_FILE = /^(\..*|.*[-.]lock\.\w+|(package|composer|deno|biome|renovate|pnpm-workspace|cargo|pyproject|mkdocs|action|pipegate)\.\w+|([tj]sconfig|(docker-)?compose)([.-].*)?\.\w+)$/i;
function guessTargets(paths) {
	const topFolder = (path) => path.includes("/") ? path.slice(0, path.indexOf("/")) : ".";
	const taken = /* @__PURE__ */ new Set();
	return [...groupBy(paths.filter(formatOf), topFolder)].flatMap(([folder, inside]) => {
		const wanted = inside.filter((path) => toolingGlob(path) === void 0);
		if (wanted.length === 0) return [];
		const files = folder === "." ? wanted.map(escapeGlob) : globsFor(folder, wanted, inside);
		const plain = (folder.match(/[\p{L}\p{N}]+/gu) ?? ["root"]).join("-").slice(0, 90);
		const name = taken.has(plain) ? `${plain}.${taken.size}` : plain;
		taken.add(name);
		return [{
			name,
			kind: FALLBACK_KIND,
			anchor: folder,
			root: folder,
			files
		}];
	});
}
function globsFor(folder, wanted, all) {
	const extensionOf = (path) => path.slice(path.lastIndexOf("."));
	const extensions = unique(wanted.map(extensionOf));
	const excluded = all.filter((path) => extensions.includes(extensionOf(path))).flatMap((path) => toolingGlob(path) ?? []);
	return [...extensions.map((extension) => `${escapeGlob(folder)}/**/*${extension}`), ...unique(excluded).map((glob) => `!${glob}`)];
}
function toolingGlob(path) {
	const folder = path.split("/").slice(0, -1).find((name) => TOOLING_FOLDER.test(name));
	if (folder) return `**/${escapeGlob(folder)}/**`;
	return TOOLING_FILE.test(nameOf(path)) ? `**/${escapeGlob(nameOf(path))}` : void 0;
}

// src/scaffold/workflows.ts
const WORKFLOW_FOLDER = ".github/workflows";
const COMMENT = "pull-requests: write # for the comment";
const TO_DEPLOY = [
	"actions: read # to tell a running deploy from one that died",
	"deployments: write # the record of what is live",
	COMMENT
];
const ONE_AT_A_TIME = [
	"# Deploys, rollbacks and drift checks take turns, and none that waits is dropped.",
	"concurrency:",
	"  group: pipegate-deploy",
	"  queue: max"
];
const LATEST_ONLY = [
	"concurrency:",
	"  group: pipegate-plan-${{ github.event.pull_request.number || github.ref }}",
	"  cancel-in-progress: true"
];
const TICK_BOX = ["type: boolean"];
const DEPLOY_FORM = [{
	name: "target",
	description: "Target (empty: all)"
}, {
	name: "force",
	description: "Apply although it is unchanged, held or needs a restart",
	more: TICK_BOX
}];
const ROLLBACK_FORM = [
	{
		name: "target",
		description: "Target (empty: what changed last)"
	},
	{
		name: "environment",
		description: "Environment",
		more: ["default: production"]
	},
	{
		name: "commit",
		input: "to",
		description: "Commit to return to (empty: the deployment before)"
	},
	{
		name: "components",
		input: "only",
		description: "Only these components, separated by commas (empty: all)"
	},
	{
		name: "dry-run",
		description: "Only say what would happen",
		more: TICK_BOX
	},
	{
		name: "force",
		description: "Apply although a node is down or it needs a restart",
		more: TICK_BOX
	}
];
function onDispatch(form) {
	return block("workflow_dispatch", block("inputs", form.flatMap(({ name, description, more = [] }) => block(name, [`description: ${quoted(description)}`, ...more]))));
}
function inputsFrom(form) {
	return form.map(({ name, input = name }) => `${input}: \${{ inputs.${name} }}`);
}
function jobs({ branches }) {
	return [
		{
			name: "plan",
			purpose: "Checks each pull request and comments its plan.",
			on: [
				"pull_request:",
				"  # \"edited\" runs it again when the description gains a line \"pipegate: accept ID\".",
				"  types: [opened, synchronize, reopened, edited]",
				"merge_group:"
			],
			permissions: [COMMENT],
			live: false
		},
		{
			name: "deploy",
			purpose: "Makes each merge live. Until a target has a deploy section, it only plans.",
			on: [
				"push:",
				`  branches: [${branches.map(branchFilter).join(", ")}]`,
				...onDispatch(DEPLOY_FORM)
			],
			permissions: TO_DEPLOY,
			inputs: ["command: ${{ github.event_name == 'workflow_dispatch' && 'deploy' || '' }}", ...inputsFrom(DEPLOY_FORM)],
			live: true
		},
		{
			name: "rollback",
			purpose: "Makes an earlier deployment live again. Start it from the Actions tab.",
			on: onDispatch(ROLLBACK_FORM),
			permissions: TO_DEPLOY,
			hints: ["# With a second environment, take its own secrets, or its rollback would reach production's servers:", "# environment: { name: \"${{ inputs.environment }}\", deployment: false }"],
			inputs: ["command: rollback", ...inputsFrom(ROLLBACK_FORM)],
			live: true
		},
		{
			name: "drift",
			purpose: "Checks daily that each runtime still runs what was deployed.",
			on: ["schedule:", "  - cron: \"23 5 * * *\""],
			permissions: ["deployments: read # the record of what is live"],
			live: true
		}
	];
}
function workflowsFor(settings) {
	return jobs(settings).map((job) => ({
		path: `${WORKFLOW_FOLDER}/pipegate-${job.name}.yml`,
		purpose: job.purpose,
		text: workflowText(job, settings),
		live: job.live
	}));
}
function workflowText(job, settings) {
	return fileText([
		`# ${job.purpose}`,
		`name: pipegate ${job.name}`,
		"",
		...block("on", job.on),
		"",
		...block("permissions", ["contents: read", ...job.permissions]),
		"",
		...job.live ? ONE_AT_A_TIME : LATEST_ONLY,
		"",
		...block("jobs", block(job.name, [
			"runs-on: ubuntu-latest",
			...job.hints ?? [],
			...block("steps", steps(job, settings))
		]))
	]);
}
function steps({ inputs = [], live }, { variables, home, config }) {
	const location = [...home === "." ? [] : [`working-directory: ${literal(home)}`], ...config === void 0 ? [] : [`config: ${literal(config)}`]];
	return [
		"- uses: actions/checkout@v7",
		...indented(block("with", ["persist-credentials: false"])),
		`- uses: ${ACTION}`,
		...indented([...block("with", [...inputs, ...location]), ...live ? environment(variables) : []])
	];
}
function environment(variables) {
	const fromSecret = (name) => `${word(name)}: \${{ secrets.${name} }}`;
	if (variables.length > 0) return block("env", variables.map(fromSecret));
	return ["# env: # each variable that a deploy section names", `#   ${fromSecret("RUNTIME_URL")}`];
}
function block(key, lines) {
	return lines.length > 0 ? [`${key}:`, ...indented(lines)] : [];
}
function literal(text) {
	return word(text.replaceAll("${{", () => "${{ '${{' }}"));
}
function branchFilter(branch) {
	return word(branch.replace(/[+!\]]/g, "\\$&"));
}

// src/commands/init.ts
const CONFIG_PURPOSE = "Says which files to check, and how to deploy them.";
async function init(workspace, selection = {}) {
	const files = await workspace.workingTree();
	const named = namedConfig(workspace, selection);
	const existing = named && !files.has(named) ? void 0 : await loadConfig(workspace, files, selection.config);
	const config = existing ?? NO_CONFIG;
	const instances = existing ? [] : await findInstances(files);
	const configPath = existing?.file ?? named ?? CONFIG_NAMES[0];
	const secrets = variablesOf(config);
	const workflows = workflowsFor({
		branches: branchesOf(config, await defaultBranch(workspace)),
		variables: secrets,
		home: config.home,
		config: named && relativeTo(config.home, named)
	}).map((workflow) => ({
		...workflow,
		path: spellingOf(workflow.path, files)
	}));
	const wanted = [{
		path: configPath,
		purpose: CONFIG_PURPOSE,
		text: await newConfig(instances)
	}, ...workflows];
	const present = await workflowTexts(files);
	for (const file of wanted) requireRealFolders(workspace.root, file.path);
	return {
		schemaVersion: 1,
		command: "init",
		ok: true,
		targets: [...instances.map(({ name, kind, files }) => ({
			name,
			kind,
			files
		})), ...config.targets.map(({ name, kindName, files }) => ({
			name,
			kind: kindName,
			files
		}))],
		notices: [...adviceOnConfig(config, instances, secrets), ...adviceOnWorkflows(workflows, secrets, present)],
		secrets,
		files: wanted.map(({ path: file, purpose, text }) => {
			return {
				path: file,
				action: !files.has(file) && create(path.join(workspace.root, file), text) ? "written" : "kept",
				purpose
			};
		})
	};
}
function namedConfig(workspace, { config }) {
	const file = config === void 0 ? void 0 : workspace.relative(config);
	if (config === void 0 || file !== void 0) return file;
	throw new UsageError(`${code(config)} lies outside the repository, where no workflow can read it. Name a path inside.`);
}
async function findInstances(files) {
	const detected = await detectInstances([files]);
	const instances = detected.length > 0 ? detected : guessTargets(files.paths);
	if (instances.length > 0) return instances;
	throw new UsageError("Nothing was written: there is no file of a kind that pipegate recognises, and no YAML, JSON or TOML that looks like a service's config. Add your pipeline files first, or write a pipegate.yml that names them.");
}
async function newConfig(instances) {
	const names = unique(instances.map(({ kind }) => kind));
	return configText(instances, new Map(await Promise.all(names.map(async (name) => [name, await loadSystem(name)]))));
}
async function defaultBranch(workspace) {
	const questions = [
		[
			"for-each-ref",
			"--format=%(symref:lstrip=3)",
			"refs/remotes/origin/HEAD"
		],
		[
			"for-each-ref",
			"--format=%(refname:lstrip=-1)",
			"refs/heads/main",
			"refs/heads/master",
			"refs/heads/trunk"
		],
		["branch", "--show-current"]
	];
	try {
		for (const args of questions) {
			const [name] = (await workspace.git.run(...args)).split("\n");
			if (name) return name;
		}
	} catch (error) {
		if (!(error instanceof UsageError)) throw error;
	}
	return "main";
}
async function workflowTexts(files) {
	const decoded = await Promise.all(files.under(WORKFLOW_FOLDER).map((file) => files.text(file)));
	return new Map(decoded.map(({ source }) => [source.file, source.text]));
}
function spellingOf(workflow, files) {
	const longer = workflow.replace(/\.yml$/, ".yaml");
	return files.has(longer) ? longer : workflow;
}
function requireRealFolders(root, file) {
	for (const folder of [...foldersAbove(file)].reverse()) {
		if (fs.lstatSync(path.join(root, folder), { throwIfNoEntry: false })?.isDirectory() !== false) continue;
		throw new UsageError(`Nothing was written: ${code(folder)} is a file or a link. Make it a folder.`);
	}
}
function create(file, text) {
	fs.mkdirSync(path.dirname(file), { recursive: true });
	try {
		fs.writeFileSync(file, text, { flag: "wx" });
		return true;
	} catch (error) {
		if (codeOf(error) === "EEXIST") return false;
		throw error;
	}
}

// src/cli/handlers/init.ts
const handle = async ({ workspace, selection, format, colour }) => {
	const result = await init(workspace, selection);
	return {
		output: format === "json" ? renderJson(result) : renderText(result, styleOf(colour)),
		ok: true
	};
};
function renderText({ targets, files, notices }, style) {
	const width = Math.max(...files.map(({ path }) => path.length));
	return page(targets.map(({ name, kind, files }) => `${style.bold(name)} ${style.dim(`(${kind}): ${listOf(files, "and", 3)}`)}`), files.map(({ path, action, purpose }) => action === "written" ? `${style.green("wrote")} ${style.plain(path.padEnd(width))}  ${style.dim(purpose)}` : `${style.yellow("kept ")} ${style.plain(path)}`), notices.map(style.plain));
}

export { handle };