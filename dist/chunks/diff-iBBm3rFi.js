import fs from "node:fs";
import path from "node:path";
import { Mt as detectInstances, Nt as targetOf, Pt as targetsForRest, St as chooseTargets, Tt as resolveConfig, _ as compareRevisions, a as renderReview, b as planOf, en as differs, g as hiddenChangeNotices, h as withLiteralSecrets, kt as select, m as LITERAL_RULE, p as maskRest, pn as loadConfig, rt as readWhole, v as editedModels, x as unreadableAmong, xt as NO_CONFIG, y as hasErrors } from "./core-BY6_hiwC.js";
import { D as Snapshot, J as formatOf, L as unique, O as changedPaths, St as UsageError, dt as code, et as isError, l as FALLBACK_KIND, nt as escapeGlob, o as CONFIG_NAMES, w as readBounded } from "./start-BN6mBizf.js";
import { n as manualFor } from "./check-DlFSj8jx.js";

// src/plan/diff-revisions.ts
async function diffRevisions(request) {
	const { compared, graphs } = await compareRevisions(request);
	const severity = request.policy.rules["secret/literal"] ?? "warning";
	const policy = {
		...request.policy,
		rules: { [LITERAL_RULE]: severity }
	};
	const edited = (scope) => editedModels(scope, request.changed);
	const affected = compared.map((scope) => {
		const findings = edited(scope).flatMap((model) => model.readable ? [] : model.findings.filter(isError));
		const checked = {
			reading: scope.after,
			results: [{
				name: "syntax",
				findings
			}]
		};
		return {
			...scope,
			checked: withLiteralSecrets(checked, scope, policy)
		};
	});
	const plan = planOf(affected, graphs, policy);
	const doubts = compared.flatMap(edited).filter((model) => model.readable && hasErrors(model)).map(({ source }) => `${code(source.file)} has errors, and what is not valid may be left out. Run pipegate check.`);
	const notices = [
		...plan.notices,
		...compared.flatMap(hiddenChangeNotices),
		...doubts
	];
	const unreadable = unreadableAmong(compared.flatMap(edited));
	return maskRest({
		...plan,
		command: "diff",
		unreadable,
		notices
	}, compared, {
		...request,
		policy
	});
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
	const targets = await Promise.all((await detectInstances([head, base])).map(async (instance) => {
		const target = await targetOf(instance);
		const unchecked = (await Promise.all([base, head].map((side) => readWhole(target, side)))).flatMap((reading) => [...reading.unchecked?.keys() ?? []]);
		return {
			...target,
			files: [...target.files, ...unchecked.map((file) => `!${escapeGlob(file)}`)]
		};
	}));
	const selected = targets.map(({ files }) => [...select(base, files), ...select(head, files)]);
	const claimed = new Set(selected.flat());
	const rest = unique([...base.paths, ...head.paths]).filter((file) => !claimed.has(file));
	return [...targets.filter((_, index) => selected[index]?.length), ...await targetsForRest(rest)];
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
	const fails = flags["exit-code"] === true && differs(result);
	return {
		output: await renderReview(result, format, colour, await manualFor(result, format)),
		ok: result.ok && !fails
	};
};

export { handle };