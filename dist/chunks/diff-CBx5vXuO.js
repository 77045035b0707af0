import fs from "node:fs";
import path from "node:path";
import { At as loadConfig, _ as unreadableAmong, a as renderReview, at as select, ct as detectInstances, et as NO_CONFIG, g as planOf, h as hasErrors, lt as targetOf, m as editedModels, nt as resolveConfig, p as compareRevisions, tt as chooseTargets, ut as targetsForRest } from "./core-AjEM3oKB.js";
import { C as readBounded, D as changedPaths, E as Snapshot, F as unique, K as formatOf, Z as isError, ct as code, gt as UsageError, l as FALLBACK_KIND, o as CONFIG_NAMES } from "./start-CffCBVuZ.js";

// src/plan/diff-revisions.ts
async function diffRevisions(request) {
	const { compared, graphs } = await compareRevisions(request);
	const edited = (scope) => editedModels(scope, request.changed);
	const affected = compared.map((scope) => {
		const findings = edited(scope).flatMap((model) => model.readable ? [] : model.findings.filter(isError));
		return {
			...scope,
			checked: {
				reading: scope.after,
				results: [{
					name: "syntax",
					findings
				}]
			}
		};
	});
	const plan = planOf(affected, graphs, {
		...request.policy,
		rules: {}
	});
	const doubts = compared.flatMap(edited).filter((model) => model.readable && hasErrors(model)).map(({ source }) => `${code(source.file)} has errors, and what is not valid may be left out. Run pipegate check.`);
	return {
		...plan,
		command: "diff",
		unreadable: unreadableAmong(compared.flatMap(edited)),
		notices: [...plan.notices, ...doubts]
	};
}

// src/commands/diff.ts
async function diff(workspace, options) {
	const { before, after } = options;
	const areFolders = isFolder(workspace, before);
	if (areFolders !== isFolder(workspace, after)) throw new UsageError("One is a file and the other a folder. Compare two of a kind.");
	const [one, other] = [workspace.absolute(before), workspace.absolute(after)];
	const { config, target } = await settingsFor(workspace, options);
	const sides = areFolders ? await Promise.all([workspace.folder(one), workspace.folder(other)]) : await fileSnapshots(one, other);
	const [base, head] = sides;
	await Promise.all(sides.flatMap((side) => side.paths.map((file) => side.digest(file))));
	const pairs = (target ? [lent(target, sides)] : await detected(sides)).map((each) => ({
		before: areFolders ? each : inOwnFormat(each, one),
		after: areFolders ? each : inOwnFormat(each, other),
		reconfigured: true
	}));
	const changed = changedPaths(base, head);
	return {
		...await diffRevisions({
			base,
			head,
			changed,
			pairs,
			isChosen: () => true,
			policy: config.policy
		}),
		base: before,
		head: after
	};
}
function isFolder(workspace, typed) {
	const stat = fs.statSync(workspace.absolute(typed), { throwIfNoEntry: false });
	if (!stat) throw new UsageError(`${code(typed)} does not exist.`);
	return stat.isDirectory();
}
async function settingsFor(workspace, options) {
	const isAsked = Boolean(options.targets?.length || options.config);
	if (!isAsked && !hasConfig(workspace)) return { config: NO_CONFIG };
	const files = await workspace.workingTree();
	const config = isAsked ? await resolveConfig(workspace, [files], options) : await loadConfig(workspace, files);
	if (!config) return { config: NO_CONFIG };
	const candidates = isAsked ? chooseTargets(config, options, [files]) : config.targets;
	const operands = [options.before, options.after].map((typed) => workspace.relative(typed));
	const owners = candidates.filter((target) => select(files, target.files).some((file) => operands.includes(file)));
	const [target, second] = owners.length > 0 || !isAsked ? owners : candidates;
	if (second) throw new UsageError("Two files are compared as one target's. Name it with --target.");
	return {
		config,
		target
	};
}
function hasConfig({ root, cwd }) {
	for (let folder = cwd;; folder = path.dirname(folder)) {
		if (CONFIG_NAMES.some((name) => fs.existsSync(path.join(folder, name)))) return true;
		if (folder === root) return false;
	}
}
async function fileSnapshots(one, other) {
	const [old, now] = [readBounded(one), readBounded(other)];
	const under = (name) => [Snapshot.of([[name, old]]), Snapshot.of([[name, now]])];
	const names = unique([path.basename(other), path.basename(one)]);
	const formats = unique(names.flatMap((name) => formatOf(name) ?? []));
	for (const sides of formats.length > 1 ? [] : names.map(under)) if ((await detectInstances(sides)).length > 0) return sides;
	return under(names.find(formatOf) ?? names[0]);
}
async function detected([base, head]) {
	const instances = await detectInstances([head, base]);
	const claimed = new Set(instances.flatMap(({ files }) => [...select(base, files), ...select(head, files)]));
	const rest = unique([...base.paths, ...head.paths]).filter((file) => !claimed.has(file));
	return [...await Promise.all(instances.map(targetOf)), ...await targetsForRest(rest)];
}
function lent(target, sides) {
	const fits = sides.some((side) => select(side, target.files).length > 0);
	return {
		...target,
		...fits ? {} : {
			files: ["**"],
			root: "."
		},
		deploy: void 0,
		environments: void 0
	};
}
function inOwnFormat(target, file) {
	if (target.kindName !== FALLBACK_KIND) return target;
	const settings = target.settings;
	return {
		...target,
		settings: {
			...settings,
			format: settings.format ?? formatOf(file)
		}
	};
}

// src/cli/handlers/diff.ts
const handle = async ({ workspace, selection, operands, flags, format, colour }) => {
	const [before, after] = operands;
	const result = await diff(workspace, {
		...selection,
		before,
		after
	});
	const differs = flags["exit-code"] === true && result.changes.length > 0;
	return {
		output: await renderReview(result, format, colour),
		ok: result.ok && !differs
	};
};

export { handle };