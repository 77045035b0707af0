import fs from "node:fs";
import path from "node:path";
import { Ct as codeOf, J as formatOf, L as unique, P as groupBy, St as UsageError, _ as loadSystem, _t as listOf, a as renderJson, at as isWithin, ct as resolveInside, dt as code, ft as codeList, i as styleOf, it as foldersAbove, j as cached, l as FALLBACK_KIND, n as page, nt as escapeGlob, o as CONFIG_NAMES, ot as nameOf, rt as folderOf, st as relativeTo, yt as unicodeEscape } from "./start-BN6mBizf.js";
import { a as namedAction, i as manualPage, n as PLACEHOLDER, o as repositoryOf, r as actionAt, t as NOT_OURS } from "./action-address-Lc-xk7Ha.js";
import { Jn as entriesOf, Mt as detectInstances, Zn as itemsOf, cr as placementsOf, gn as readConfig, kt as select, mn as loadEarlierConfig, nr as textOf, or as DEFAULT_ENVIRONMENT, pn as loadConfig, qn as child, rr as toPlain, xn as targetsIn, xt as NO_CONFIG, yn as environmentsOf } from "./core-BY6_hiwC.js";
import { t as installedFrom } from "./installation-C7jaXJ4P.js";

// src/scaffold/workflow-settings.ts
const PROVIDED = /^(GITHUB_(?!TOKEN$).*|RUNNER_.*|PIPEGATE_(DIR|COMMIT|TARGET|ENVIRONMENT|URL)|CI|HOME|PATH|PWD|USER|TMPDIR)$/;
function deploysOf({ targets }) {
	return targets.flatMap(placementsOf).flatMap(({ deploy }) => deploy ?? []);
}
function deploySettingsOf(config, defaultBranch) {
	const branchesOf = (deploys) => unique(deploys.map(({ branch }) => branch ?? defaultBranch));
	const environments = (config.environments.size > 0 || config.targets.some(({ environments }) => environments) ? environmentsOf(config) : []).flatMap((name) => {
		const placed = targetsIn(config, name);
		const deploys = placed.flatMap(({ deploy }) => deploy ?? []);
		if (deploys.length === 0) return [];
		return {
			name,
			after: before(config, name),
			branches: branchesOf(deploys),
			variables: variablesOf(config, placed)
		};
	});
	const all = deploysOf(config);
	return {
		branches: unique([defaultBranch, ...branchesOf(all)]),
		variables: variablesOf(config, config.targets),
		environments
	};
}
function before(config, environment) {
	const after = config.environments.get(environment)?.after;
	return after === void 0 ? [] : [after, ...before(config, after)];
}
function variablesOf({ alerts }, targets) {
	const names = targets.flatMap((target) => placementsOf(target).flatMap(({ deploy, contracts }) => deploy ? [
		deploy.tokenEnv,
		...deploy.variables,
		...namesIn(JSON.stringify([
			deploy.settings,
			contracts.source,
			target.validate
		]))
	] : []));
	return unique([...names, alerts.webhookEnv]).filter((name) => name !== void 0 && !PROVIDED.test(name)).sort();
}
function namesIn(text) {
	return text.match(/(?<=(?<!\$)\$\{)[A-Za-z_]\w*(?=\}|:-)/g) ?? [];
}

// src/scaffold/advice.ts
function adviceOnConfig(config, instances, folder) {
	return [
		instances.some(({ kind }) => kind === FALLBACK_KIND) && "No file is of a kind that pipegate recognises, so these targets are a guess. Remove those that no service loads.",
		!isWithin(config.home, folder) && `This config's paths start in ${code(config.home)}. Run pipegate there, as its workflows do.`,
		instances.length > 0 && "Run `pipegate check`, and commit the new files.",
		deploysOf(config).length === 0 && "Nothing is deployed until a target has a `deploy` section."
	].filter((notice) => notice !== false);
}
function adviceOnSecrets({ variables, environments }) {
	const secrets = (names) => `the ${names.length === 1 ? "secret" : "secrets"} ${codeList(names, "and", 1e400)}`;
	if (variables.length === 0) return [];
	if (environments.length === 0) return [`Give the repository ${secrets(variables)}.`];
	return [...environments.filter((environment) => environment.variables.length > 0).map(({ name, variables }) => `Give the GitHub environment ${code(name)} ${secrets(variables)}.`), "Do not keep these as repository or organisation secrets too: GitHub hands those to a job whose environment lacks one."];
}

// src/scaffold/yaml-text.ts
function quoted(text) {
	return JSON.stringify(text).replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufeff\ufffe\uffff]/g, unicodeEscape);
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
function block(key, lines) {
	return lines.length > 0 ? [`${key}:`, ...indented(lines)] : [];
}
function paragraphs(groups) {
	return groups.filter((lines) => lines.length > 0).flatMap((lines, index) => index > 0 ? ["", ...lines] : lines);
}

// src/scaffold/hints.ts
function hintsFor({ kind: { open, checks }, deployHint = [] }, action) {
	const contracts = [...checks.includes("config-version") ? ["version: \"1.x\""] : [], ...checks.includes("plugins") ? ["registry: [runtime/registry.yml]"] : []];
	return [
		...open ? ["# schema: schemas/config.json # a JSON Schema that every file must meet"] : [],
		...section(`contracts: # what the runtime supports: ${manualPage(action, "contracts")}`, contracts),
		...section(`deploy: # make each merge live: ${manualPage(action, "deploy")}`, deployHint)
	];
}
function section(heading, lines) {
	return lines.length > 0 ? [heading, ...indented(lines)].map((line) => `# ${line}`) : [];
}

// src/scaffold/config.ts
const LONGEST_INLINE_LIST = 90;
function configText(instances, systems, action) {
	const hinted = /* @__PURE__ */ new Set();
	const targets = instances.map((instance) => {
		const system = hinted.has(instance.kind) ? void 0 : systems.get(instance.kind);
		hinted.add(instance.kind);
		const hints = system ? hintsFor(system, action) : [];
		return [`${word(instance.name)}:`, ...indented([...targetLines(instance), ...hints])];
	});
	return fileText([
		`# Every key is described in ${manualPage(action, "configuration")}`,
		`version: ${1}`,
		"",
		"# A target is the files that one runtime loads. Only files that match a target's globs are checked.",
		"targets:",
		...indented(paragraphs(targets)),
		"",
		"policy:",
		"  breaking: report # or block, to fail a pull request until its breaking changes are accepted"
	]);
}
function targetLines({ kind, files, root, settings = {} }) {
	const globs = files.map(quoted);
	const inline = `files: [${globs.join(", ")}]`;
	return [
		`kind: ${kind}`,
		...inline.length <= LONGEST_INLINE_LIST ? [inline] : ["files:", ...globs.map((glob) => `  - ${glob}`)],
		...root === "." ? [] : [`root: ${word(root)}`],
		...Object.entries(settings).map(([key, value]) => `${key}: ${word(value)}`)
	];
}

// src/scaffold/job.ts
function jobLines(job, settings) {
	const { id, environment, control = [], isNeeded } = job;
	return block(id, [
		...environment && environment !== id ? [`name: ${word(environment)}`] : [],
		...control,
		"runs-on: ubuntu-latest",
		...environment ? [`environment: { name: ${word(environment)}, deployment: false }`] : [],
		...block("outputs", isNeeded ? ["outcome: ${{ steps.pipegate.outputs.outcome }}"] : []),
		...block("steps", steps(job, settings))
	]);
}
function steps({ environment, isNeeded, inputs = [], variables }, { action, home, config }) {
	const place = [
		...environment ? [`environment: ${word(environment)}`] : [],
		...home === "." ? [] : [`working-directory: ${literal(home)}`],
		...config === void 0 ? [] : [`config: ${literal(config)}`]
	];
	return [
		"- uses: actions/checkout@v7",
		...indented(block("with", ["persist-credentials: false"])),
		`- uses: ${action}${action === "OWNER.invalid/pipegate@REF" ? " # put the GitHub repository that has pipegate here, and a commit or tag" : ""}`,
		...indented([
			...isNeeded ? ["id: pipegate"] : [],
			...block("with", [...inputs, ...place]),
			...variables ? fromSecrets(variables) : []
		])
	];
}
function fromSecrets(variables) {
	const line = (name) => `${word(name)}: \${{ secrets.${name} }}`;
	if (variables.length > 0) return block("env", variables.map(line));
	return ["# env: # each variable that a deploy section names", `#   ${line("RUNTIME_URL")}`];
}
const ESCAPED_EXPRESSION = "${{ '${{' }}";
function literal(text) {
	return word(text.replaceAll("${{", () => ESCAPED_EXPRESSION));
}

// src/scaffold/names.ts
const LONGEST_SLUG = 60;
function slugOf(text) {
	return text.toLowerCase().slice(0, LONGEST_SLUG).match(/[a-z\d_]+/g)?.join("-") ?? "";
}
function freeName(name, isFree) {
	for (let count = 1;; count++) {
		const candidate = count === 1 ? name : `${name}-${count}`;
		if (isFree(candidate)) return candidate;
	}
}

// src/scaffold/environment-jobs.ts
const ON_PUSH = "github.event_name == 'push'";
function driftJobs(settings) {
	return stagesOf(settings).map(jobOf);
}
function rollbackJobs(settings) {
	return stagesOf(settings).map((stage) => ({
		...jobOf(stage),
		control: [`if: ${isChosen(stage)}`]
	}));
}
function deployJobs(settings, group) {
	const stages = stagesOf(settings);
	return stages.map((stage) => ({
		...jobOf(stage),
		isNeeded: stages.some((later) => needOf(later, stages) === stage),
		control: [...whenToDeploy(stage, needOf(stage, stages), settings.branches), ...block("concurrency", [`group: ${word(`${group}/${stage.name}`)}`, "queue: max"])]
	}));
}
function stagesOf({ environments }) {
	const ids = [];
	return environments.map((environment) => {
		const slug = slugOf(environment.name);
		const id = freeName(word(slug) === slug ? slug : slugOf(`env-${slug}`), (name) => !ids.includes(name));
		ids.push(id);
		return {
			...environment,
			id
		};
	});
}
function jobOf({ id, name, variables }) {
	return {
		id,
		environment: name,
		variables
	};
}
function needOf({ after, branches }, stages) {
	return after.map((name) => stages.find((stage) => stage.name === name)).find((earlier) => earlier?.branches.some((branch) => branches.includes(branch)));
}
function whenToDeploy(stage, need, allBranches) {
	const onBranches = stage.branches.length < allBranches.length ? ` && ${anyOf(stage.branches.map(isOn))}` : "";
	const either = `${isChosen(stage)} || ${ON_PUSH}${onBranches}`;
	if (!need) return [`if: ${either}`];
	const earlier = `needs.${need.id}`;
	const ways = [
		`${earlier}.result == 'success' && ${earlier}.outputs.outcome != 'superseded'`,
		`${earlier}.outputs.outcome == 'held'`,
		...stage.branches.filter((branch) => !need.branches.includes(branch)).map(isOn)
	];
	const lines = ways.map((way, index) => `${way}${index < ways.length - 1 ? " ||" : "))"}`);
	return [
		`needs: ${need.id}`,
		"if: >-",
		...indented([`!cancelled() && (${either} && (`, ...lines])
	];
}
function isChosen({ name }) {
	return `${Number(name) === 0 ? "inputs.environment && " : ""}inputs.environment == '${name}'`;
}
function isOn(branch) {
	const ref = `refs/heads/${branch}`;
	const json = ref.replace(/[^\w./+-]/g, unicodeEscape);
	return `github.ref == ${json === ref ? `'${ref}'` : `fromJSON('"${json}"')`}`;
}
function anyOf(conditions) {
	return conditions.length > 1 ? `(${conditions.join(" || ")})` : conditions.join();
}

// src/scaffold/forms.ts
const TICK_BOX = ["type: boolean"];
const DEPLOY_FORM = [{
	name: "target",
	description: "Target (empty: all)"
}, {
	name: "force",
	description: "Apply although it is unchanged, held, frozen or needs a restart",
	more: TICK_BOX
}];
const ROLLBACK_FORM = [
	{
		name: "target",
		description: "Target (empty: what changed last)"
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
	},
	{
		name: "revert",
		description: "Open a pull request that reverts the change in git too",
		more: TICK_BOX
	}
];
const FREEZE_FORM = [
	choice("command", "What to do", ["freeze", "unfreeze"]),
	{
		name: "target",
		description: "Target (empty: all)"
	},
	{
		name: "reason",
		description: "Why (needed to freeze)"
	}
];
function environmentField(environments) {
	const names = environments.map(({ name }) => name);
	return names.length > 0 ? [choice("environment", "Environment", names)] : [];
}
function choice(name, description, options) {
	return {
		name,
		description,
		more: [
			"type: choice",
			`options: [${options.map(word).join(", ")}]`,
			"required: true"
		]
	};
}
function onDispatch(form) {
	const fields = form.flatMap(({ name, description, more = [] }) => block(name, [`description: ${quoted(description)}`, ...more]));
	return block("workflow_dispatch", block("inputs", fields));
}
function inputsFrom(form) {
	return form.map(({ name, input = name }) => `${input}: \${{ inputs.${name} }}`);
}

// src/scaffold/workflows.ts
const WORKFLOW_FOLDER = ".github/workflows";
const OUTLINES = {
	plan,
	deploy,
	rollback,
	drift,
	freeze
};
const WORKFLOW_NAMES = Object.keys(OUTLINES);
const READ = "contents: read";
const READ_LEDGER = "deployments: read # the record of what is live";
const WRITE_LEDGER = "deployments: write # the record of what is live";
const SEE_RUNS = "actions: read # to tell a running deploy from one that died";
const COMMENT = "pull-requests: write # for the comment";
function workflowsFor(settings) {
	return WORKFLOW_NAMES.map((name) => {
		const { purpose, on, permissions, concurrency = [], jobs } = OUTLINES[name](settings);
		const lines = paragraphs([
			[`# ${purpose}`, `name: ${fullName(name, settings, " ")}`],
			block("on", on),
			block("permissions", permissions),
			concurrency,
			block("jobs", paragraphs(jobs.map((job) => jobLines(job, settings))))
		]);
		return {
			name,
			path: `${WORKFLOW_FOLDER}/${fullName(name, settings)}.yml`,
			purpose,
			text: fileText(lines)
		};
	});
}
function fullName(name, { label }, separator = "-") {
	return [
		"pipegate",
		...label ? [label] : [],
		name
	].join(separator);
}
function plan(settings) {
	return {
		purpose: "Checks each pull request and comments its plan.",
		on: [
			"pull_request:",
			"  # \"edited\" runs it again when the description gains a line \"pipegate: accept ID\".",
			"  types: [opened, synchronize, reopened, edited]",
			"merge_group:"
		],
		permissions: [
			READ,
			READ_LEDGER,
			COMMENT
		],
		concurrency: block("concurrency", [`group: ${fullName("plan", settings)}-\${{ github.event.pull_request.number || github.ref }}`, "cancel-in-progress: true"]),
		jobs: [{ id: settings.label ? `plan-${settings.label}` : "plan" }]
	};
}
function deploy(settings) {
	const { branches, environments } = settings;
	const hasEnvironments = environments.length > 0;
	const command = hasEnvironments ? "deploy" : "${{ github.event_name == 'workflow_dispatch' && 'deploy' || '' }}";
	const form = [...environmentField(environments), ...DEPLOY_FORM];
	const inputs = [`command: ${command}`, ...inputsFrom(DEPLOY_FORM)];
	return {
		purpose: hasEnvironments ? "Makes each merge live in every environment. The form deploys to just one." : "Makes each merge live. Until a target has a deploy section, it only plans.",
		on: [
			"push:",
			`  branches: [${branches.map(branchFilter).join(", ")}]`,
			...onDispatch(form)
		],
		permissions: [
			READ,
			SEE_RUNS,
			WRITE_LEDGER,
			COMMENT
		],
		...liveJobs("deploy", settings, deployJobs(settings, fullName("deploy", settings)), inputs)
	};
}
function rollback(settings) {
	return {
		purpose: "Makes an earlier deployment live again. Start it from the Actions tab.",
		on: onDispatch([...environmentField(settings.environments), ...ROLLBACK_FORM]),
		permissions: [
			"contents: write # only for \"revert\"; without that, read is enough",
			SEE_RUNS,
			WRITE_LEDGER,
			COMMENT
		],
		...liveJobs("rollback", settings, rollbackJobs(settings), ["command: rollback", ...inputsFrom(ROLLBACK_FORM)])
	};
}
function drift(settings) {
	return {
		purpose: "Checks daily that each runtime still runs what was deployed.",
		on: ["schedule:", "  - cron: \"23 5 * * *\""],
		permissions: [READ, READ_LEDGER],
		...liveJobs("drift", settings, driftJobs(settings), [])
	};
}
function freeze({ environments }) {
	const form = [...environmentField(environments), ...FREEZE_FORM];
	return {
		purpose: "Holds deploys back, or lets them go on. Start it from the Actions tab.",
		on: onDispatch(form),
		permissions: [READ, WRITE_LEDGER],
		jobs: [{
			id: "freeze",
			inputs: inputsFrom(form)
		}]
	};
}
function liveJobs(name, settings, byEnvironment, inputs) {
	if (byEnvironment.length > 0) return { jobs: byEnvironment.map((job) => ({
		...job,
		inputs
	})) };
	return {
		concurrency: ["# Deploys, rollbacks and drift checks take turns, and none that waits is dropped.", ...block("concurrency", [`group: ${fullName("deploy", settings)}`, "queue: max"])],
		jobs: [{
			id: name,
			inputs,
			variables: settings.variables
		}]
	};
}
function branchFilter(branch) {
	return word(branch.replace(/[+!\]]/g, "\\$&").replaceAll("${{", () => "$*{"));
}

// src/scaffold/kept-workflows.ts
const OUR_NAME = new RegExp(`^pipegate-(?:([a-z\\d_-]+)-)?(?:${WORKFLOW_NAMES.join("|")})\\.ya?ml$`);
function keptWorkflows(files, exists) {
	const paths = files.under(WORKFLOW_FOLDER).filter((file) => /\.ya?ml$/.test(file));
	return Promise.all(paths.map(async (file) => readWorkflow(file, (await files.parse(file)).roots[0], exists)));
}
function readWorkflow(path, root, exists) {
	return {
		path,
		root,
		steps: [...entriesOf(child(root, "jobs")).values()].flatMap((job) => pipegateSteps(job, OUR_NAME.test(nameOf(path))).map((step) => {
			const input = (name) => textOf(child(step, "with", name))?.replaceAll(ESCAPED_EXPRESSION, () => "${{");
			const folder = resolveInside(".", input("working-directory") ?? ".") ?? ".";
			const named = input("config");
			const config = named ? resolveInside(folder, named) : configFoundFrom(folder, exists);
			return {
				action: usesOf(step),
				config,
				namedFrom: named && folder,
				environment: input("environment"),
				job
			};
		}))
	};
}
function pipegateSteps(job, isFromInit) {
	const others = itemsOf(child(job, "steps")).filter((step) => /^(?!actions\/)./.test(usesOf(step)));
	const named = others.filter((step) => /pipegate/i.test(usesOf(step)));
	return named.length === 0 && isFromInit ? others.slice(-1) : named;
}
function usesOf(step) {
	return textOf(child(step, "uses")) ?? "";
}
function configFoundFrom(folder, exists) {
	return [
		folder,
		...foldersAbove(folder),
		"."
	].flatMap((home) => CONFIG_NAMES.map((name) => resolveInside(home, name))).find(exists);
}
function wordsIn(node) {
	return (node && JSON.stringify(toPlain(node)).replaceAll("\\n", " ").match(/\w+/g)) ?? [];
}
function labelFor(config, kept) {
	const uses = kept.flatMap(({ path, steps }) => {
		const match = OUR_NAME.exec(nameOf(path));
		return match ? steps.map((step) => ({
			label: match[1],
			isOwn: step.config === config
		})) : [];
	});
	const own = uses.filter(({ isOwn }) => isOwn).map(({ label }) => label);
	if (own.length > 0) return own.includes(void 0) ? void 0 : own[0];
	const isFree = (wanted) => uses.every(({ label }) => label !== wanted);
	if (isFree(void 0)) return void 0;
	return freeName(slugOf(config.replace(/(^|\/)(\.github\/)?pipegate\.ya?ml$|\.ya?ml$/, "")) || "root", isFree);
}

// src/scaffold/workflow-advice.ts
const AGAIN = "delete it and run init again";
function adviceOnAction(action, used) {
	const using = (repository) => [...used].filter(([, actions]) => actions.map(repositoryOf).includes(repository)).map(([path]) => path);
	const [foreign, unset] = [using(NOT_OURS), using(repositoryOf(PLACEHOLDER))];
	const right = action === "OWNER.invalid/pipegate@REF" ? "the GitHub repository that has pipegate, as `OWNER/REPO@REF`" : code(action);
	return [foreign.length > 0 && `${code("pipegate/pipegate")} is not this project's, and whoever has that name would get your secrets. In ${codeList(foreign)}, replace it with ${right}.`, unset.length > 0 && `No workflow can run with ${code("OWNER.invalid/pipegate@REF")}. Replace it with ${right}, or delete the workflows that have it and run init with \`--action\`.`].filter((notice) => notice !== false);
}
function adviceOnWorkflows(kept, ours, settings, config) {
	return kept.flatMap((workflow) => {
		const name = ours.find(({ path }) => path === workflow.path)?.name;
		const isRepeat = workflow.steps.some((step) => step.config === config);
		return (name ? [homeFault(workflow, settings), ...faultsOf(name, workflow, settings)] : [isRepeat && "runs pipegate too. Remove whichever workflow repeats another."]).flatMap((fault) => fault ? `${code(workflow.path)} ${fault}` : []);
	});
}
function faultsOf(name, workflow, settings) {
	if (name === "plan") return [ledgerFault(workflow)];
	if (name === "freeze") return [choiceFault(workflow, settings)];
	return [formFault(workflow) || jobFault(workflow, settings), variableFault(workflow, settings)];
}
function homeFault({ steps }, { home }) {
	return steps.some(({ namedFrom = home }) => namedFrom !== home) && `does not run in ${code(home)}, where the config's paths start. Set its \`working-directory\`, or ${AGAIN}.`;
}
function ledgerFault({ root, steps }) {
	const isBlind = ({ job }) => {
		const permissions = child(job, "permissions") ?? child(root, "permissions");
		return permissions?.type === "map" && !child(permissions, "deployments");
	};
	return steps.some(isBlind) && "cannot see what is live. Add `deployments: read` to its `permissions`.";
}
function choiceFault(workflow, { environments }) {
	const offered = choicesOf(workflow);
	const lacking = environments.map(({ name }) => name).filter((name) => !offered.includes(name));
	return lacking.length > 0 && `does not offer ${codeList(lacking)}. Add to its form, or ${AGAIN}.`;
}
function choicesOf({ root }) {
	return itemsOf(child(root, "on", "workflow_dispatch", "inputs", "environment", "options")).map(textOf);
}
function formFault(workflow) {
	const isUnsafe = ({ environment = "", job }) => /\binputs\./.test(environment) && !(choicesOf(workflow).length > 0 && wordsIn(child(job, "environment")).includes("inputs"));
	return workflow.steps.some(isUnsafe) && "takes any environment from its form, and uses the same secrets for each, so a run for staging can overwrite production. Delete it and run init again.";
}
function jobFault({ steps }, { environments }) {
	if (steps.some(({ environment }) => environment?.includes("${{"))) return false;
	const lacking = environments.map(({ name }) => name).filter((name) => !steps.some((step) => isFor(name, step) && child(step.job, "environment")));
	return lacking.length > 0 && `has no job with the GitHub environment ${codeList(lacking, "or")}. Add one, or ${AGAIN}.`;
}
function variableFault({ root, steps }, { variables, environments }) {
	const missing = (names, words) => names.filter((name) => !words.includes(name));
	const byJob = environments.flatMap(({ name, variables }) => steps.filter((step) => isFor(name, step)).flatMap(({ job }) => missing(variables, [...wordsIn(job), ...wordsIn(child(root, "env"))])));
	const lacking = unique([...missing(variables, wordsIn(root)), ...byJob]);
	return lacking.length > 0 && `does not pass on ${codeList(lacking)}. Edit its \`env\`, or ${AGAIN}.`;
}
function isFor(name, { environment = DEFAULT_ENVIRONMENT }) {
	return environment === name;
}

// src/scaffold/globs.ts
const MOST_EXCLUDES = 6;
function globsFor$1(own, others, root, { isFlat = false } = {}) {
	const [includes, excludes] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
	const pending = new Set(own);
	const endings = groupBy(endingsOf(own.map(nameOf)), (ending) => ending);
	const tried = /* @__PURE__ */ new Map();
	for (const file of own) {
		if (!pending.has(file)) continue;
		const [glob, strays] = widestFor(file);
		includes.add(glob.text);
		for (const stray of strays) excludes.add(`!${stray}`);
		for (const path of pending) if (glob.matches(path)) pending.delete(path);
	}
	return [...includes, ...excludes];
	function widestFor(file) {
		const name = nameOf(file);
		const trees = [...foldersAbove(file)].filter((folder) => !isFlat && isWithin(root, folder)).reverse();
		const shared = endingsOf([name]).filter((ending) => /^[-_.]/.test(ending) || (endings.get(ending)?.length ?? 0) > 1);
		for (const ending of [extensionsOf(name), ...shared.map((one) => [one])].filter((some) => some.length > 0)) for (const glob of [...trees.map((folder) => globOf(folder, true, ending)), globOf(folderOf(file), false, ending)]) {
			const strays = cached(tried, glob.text, () => excludesFor(glob));
			if (strays) return [glob, strays];
		}
		return [{
			text: escapeGlob(file),
			folder: folderOf(file),
			matches: (path) => path === file
		}, []];
	}
	function excludesFor({ folder, matches }) {
		const strays = [...groupBy(others.filter(matches), (path) => endingsOf([nameOf(path)]).find((ending) => !endings.has(ending)))].flatMap(([ending, paths]) => ending && paths.length > 1 ? globOf(folder, true, [ending]).text : paths.map(escapeGlob));
		return strays.length <= Math.min(MOST_EXCLUDES, own.filter(matches).length) ? strays : void 0;
	}
}
function globOf(folder, isDeep, endings) {
	const start = folder === "." ? "" : `${escapeGlob(folder)}/`;
	const end = endings.length > 1 ? ".{yml,yaml}" : escapeGlob(endings.join(""));
	return {
		text: `${start}${isDeep ? "**/" : ""}*${end}`,
		folder,
		matches: (path) => (isDeep ? isWithin(folder, path) : folderOf(path) === folder) && endings.some((ending) => path.endsWith(ending))
	};
}
function extensionsOf(name) {
	return /\.ya?ml$/.test(name) ? [".yml", ".yaml"] : /\.\w+$/.exec(name) ?? [];
}
function endingsOf(names) {
	return names.flatMap((name) => /[-_.]?[^-_.]+\.\w+$/.exec(name) ?? []);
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

// src/commands/init-config.ts
async function chooseConfig(workspace, files, typed) {
	const named = typed === void 0 ? void 0 : inside(workspace, typed);
	const config = named ? await namedConfig(workspace, files, named) : await loadConfig(workspace, files);
	const file = config?.file ?? named ?? CONFIG_NAMES[0];
	if (config) return {
		file,
		config,
		instances: []
	};
	const home = folderGovernedBy(file) ?? ".";
	if (home !== "." && files.under(home).length > 0) {
		const near = await instancesIn(await workspace.folder(`${workspace.root}/${home}`));
		if (near.length > 0) return {
			file,
			config: {
				...NO_CONFIG,
				home
			},
			instances: near
		};
	}
	const instances = await instancesIn(files);
	if (instances.length > 0) return {
		file,
		config: NO_CONFIG,
		instances
	};
	throw new UsageError("Nothing was written: there is no file of a kind that pipegate recognises, and no YAML, JSON or TOML that looks like a service's config. Add your pipeline files first, or write a pipegate.yml that names them.");
}
function inside(workspace, typed) {
	const file = workspace.relative(typed);
	if (file !== void 0) return file;
	throw new UsageError(`${code(typed)} lies outside the repository, where no workflow can read it. Name a path inside.`);
}
async function namedConfig(workspace, files, file) {
	if (!files.has(file)) return void 0;
	const [home, typed] = [folderGovernedBy(file), `${workspace.root}/${file}`];
	if (!home) return loadConfig(workspace, files, typed);
	const own = async () => readConfig(await files.parse(file, { format: "yaml" }), home);
	const matches = ({ targets }) => targets.some((target) => select(files, target.files).length > 0);
	const asTyped = await loadEarlierConfig(workspace, files, typed);
	if (!asTyped || !matches(asTyped)) return own();
	return (await keptWorkflows(files, (path) => files.has(path))).flatMap((workflow) => workflow.steps).some(({ config, namedFrom }) => config === file && namedFrom === asTyped.home) || !matches(await own()) ? asTyped : own();
}
function folderGovernedBy(file) {
	const name = CONFIG_NAMES.findLast((candidate) => `/${file}`.endsWith(`/${candidate}`));
	return name && (file.slice(0, -name.length - 1) || ".");
}
async function instancesIn(files) {
	const detected = await detectInstances([files]);
	return detected.length > 0 ? detected.map((instance) => widened(instance, files)) : guessTargets(files.paths);
}
function widened(instance, files) {
	if (!instance.grows) return instance;
	const own = new Set(select(files, instance.files));
	const others = [...files.paths, ...CONFIG_NAMES].filter((path) => !own.has(path));
	return {
		...instance,
		files: globsFor$1([...own], others, instance.root, { isFlat: instance.grows === "flat" })
	};
}

// src/commands/init.ts
const CONFIG_PURPOSE = "Says which files to check, and how to deploy them.";
async function init(workspace, options = {}) {
	const action = options.action === void 0 ? await defaultAction() : namedAction(options.action);
	const files = await workspace.workingTree();
	const { file: configPath, config, instances } = await chooseConfig(workspace, files, options.config);
	const exists = (file) => file === configPath || files.has(file);
	const kept = await keptWorkflows(files, exists);
	const settings = {
		...deploySettingsOf(config, await defaultBranch(workspace)),
		action,
		label: labelFor(configPath, kept),
		home: config.home,
		config: configFoundFrom(config.home, exists) === configPath ? void 0 : relativeTo(config.home, configPath)
	};
	const workflows = workflowsFor(settings).map((workflow) => ({
		...workflow,
		path: spellingOf(workflow.path, files)
	}));
	const wanted = [{
		path: configPath,
		purpose: CONFIG_PURPOSE,
		text: await newConfig(instances, action)
	}, ...workflows];
	const actions = new Map([...workflows.map(({ path }) => [path, [action]]), ...kept.map(({ path, steps }) => [path, steps.map((step) => step.action)])]);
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
		notices: [
			...adviceOnConfig(config, instances, workspace.relative(".") ?? "."),
			...adviceOnAction(action, actions),
			...adviceOnSecrets(settings),
			...adviceOnWorkflows(kept, workflows, settings, configPath)
		],
		secrets: [...settings.variables],
		environments: settings.environments.map(({ name, variables }) => ({
			name,
			secrets: [...variables]
		})),
		files: wanted.map(({ path: file, purpose, text }) => {
			return {
				path: file,
				action: !files.has(file) && create(path.join(workspace.root, file), text) ? "written" : "kept",
				purpose
			};
		})
	};
}
async function defaultAction() {
	const origin = await installedFrom();
	return (origin && actionAt(origin)) ?? "OWNER.invalid/pipegate@REF";
}
async function newConfig(instances, action) {
	const names = unique(instances.map(({ kind }) => kind));
	const systems = await Promise.all(names.map(async (name) => [name, await loadSystem(name)]));
	return configText(instances, new Map(systems), action);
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
const handle = async ({ workspace, selection, flags, format, colour }) => {
	const result = await init(workspace, {
		config: selection.config,
		action: flags.action
	});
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