import { F as verdictOn, I as withUnchecked, K as withValidation, P as narrowedToFiles, Pt as targetsForRest, St as chooseTargets, Tt as resolveConfig, X as Graph, a as renderReview, at as sharedInputsOf, et as contextOf, it as scopeOf, j as validatorOf, kt as select, nt as readFiles, ot as withLinked, q as runChecks, qn as child, rt as readWhole, tt as linksByPath, vt as filesOf, wt as nothingToCheck, yt as unclaimedAmong } from "./core-BY6_hiwC.js";
import { J as formatOf, St as UsageError, dt as code, ft as codeList } from "./start-BN6mBizf.js";

// src/commands/check.ts
async function check(workspace, options = {}) {
	const files = await workspace.workingTree();
	if (options.paths?.length) return checkNamed(workspace, files, options.paths, options);
	const config = await resolveConfig(workspace, [files], options);
	const unclaimed = !child(config.written, "targets") && !options.targets?.length ? await unclaimedAmong(files.paths, [files], config) : [];
	if (config.targets.length === 0) throw nothingToCheck(unclaimed);
	const chosen = new Set(chooseTargets(config, options, [files]));
	const readings = await Promise.all(withLinked([...chosen], config.targets).map((target) => readWhole(target, files)));
	const asked = readings.filter(({ target }) => chosen.has(target));
	return reviewOf(await runChecks(asked, new Graph(readings, files)), await validatorOf(options, {
		root: workspace.root,
		config,
		files
	}), config, {
		unclaimed,
		notices: []
	});
}
async function reviewOf(checkedTargets, validator, { policy }, { unclaimed, notices }) {
	const validated = [];
	for (const checked of checkedTargets) validated.push(await withValidation(checked, validator));
	return {
		schemaVersion: 1,
		command: "check",
		...withUnchecked(verdictOn(validated, policy), unclaimed),
		notices
	};
}
async function checkNamed(workspace, files, typed, selection) {
	const operands = typed.map((name) => ({
		name,
		paths: pathsOf(name, workspace, files)
	}));
	const named = new Set(operands.flatMap(({ paths }) => paths));
	const { config, unclaimed } = await configFor(workspace, files, named, selection);
	if (config.targets.length === 0) throw nothingToCheck(unclaimed);
	const chosen = new Set(chooseTargets(config, selection, [files]));
	const parts = await Promise.all(withLinked([...chosen], config.targets).map((target) => readPart(target, config, files, named)));
	const asked = parts.filter(({ reading, used }) => chosen.has(reading.target) && used.length > 0);
	const readingsOf = (some) => some.map(({ reading }) => reading);
	const covered = new Set(asked.flatMap(({ used }) => used));
	const strays = operands.filter(({ paths }) => !paths.some((path) => covered.has(path))).map(({ name }) => name);
	if (asked.length === 0) throw new UsageError(`There is nothing to check: no target has ${codeList(strays, "or")}. Add it to a target's \`files\`.`);
	const checkedTargets = (await runChecks(readingsOf(asked), new Graph(readingsOf(parts), files))).map((checked, index) => {
		const { counted } = asked[index];
		return counted ? narrowedToFiles(checked, counted) : checked;
	});
	const notices = strays.length > 0 ? [`No target has ${codeList(strays, "or")}, so nothing there was checked.`] : [];
	return reviewOf(checkedTargets, await validatorOf(selection, {
		root: workspace.root,
		config,
		files,
		only: named
	}), config, {
		unclaimed,
		notices
	});
}
function pathsOf(name, workspace, files) {
	const path = workspace.relative(name);
	if (path === void 0) throw new UsageError(`${code(name)} lies outside ${code(workspace.root)}. Run pipegate from its project.`);
	const found = files.has(path) ? [path] : files.under(path);
	if (found.length === 0) throw new UsageError(`${code(name)} does not exist, is empty, or git ignores it.`);
	return found;
}
async function configFor(workspace, files, named, selection) {
	let config = await resolveConfig(workspace, [files], selection, (path) => named.has(path));
	if (child(config.written, "targets")) return {
		config,
		unclaimed: []
	};
	if (named.has(config.file ?? "")) config = await resolveConfig(workspace, [files], selection);
	const unclaimed = await unclaimedAmong(named, [files], config);
	const claimed = /* @__PURE__ */ new Set([...config.targets.flatMap((target) => select(files, target.files)), ...unclaimed.map(({ file }) => file)]);
	const rest = [...named].filter((path) => formatOf(path) && !claimed.has(path));
	return {
		config: {
			...config,
			targets: [...config.targets, ...await targetsForRest(rest)]
		},
		unclaimed
	};
}
async function readPart(target, config, files, named) {
	const isNamed = (path) => named.has(path);
	const shared = [config.file ?? "", ...await sharedInputsOf(target, files)].filter(isNamed);
	const context = contextOf(target, files);
	const readsAll = shared.length > 0 || linksByPath(target);
	const reading = await readFiles(target, context, readsAll ? context.paths : await scopeOf(target, context, named));
	const concerned = reading.models.map(filesOf).flatMap((group) => group.some(isNamed) ? group : []);
	const counted = readsAll && shared.length === 0 ? new Set(concerned) : void 0;
	return {
		reading,
		used: [...shared, ...[...concerned, ...reading.unchecked?.keys() ?? []].filter(isNamed)],
		counted
	};
}

// src/cli/invocation.ts
function validateAs({ flags, controls }) {
	return flags.validate ? {
		...controls,
		env: process.env
	} : void 0;
}

// src/cli/manual.ts
async function manualFor(report, format) {
	if (report.findings.length === 0 || !["markdown", "sarif"].includes(format)) return void 0;
	const [{ installedFrom }, { actionAt, manualPage }] = await Promise.all([import("./installation-Dw76M0WJ.js"), import("./action-address-D2fDzRng.js")]);
	const origin = await installedFrom();
	const action = origin && actionAt(origin);
	return action ? (topic) => manualPage(action, topic) : void 0;
}

// src/cli/handlers/check.ts
const handle = async (invocation) => {
	const { workspace, selection, operands, format, colour } = invocation;
	const review = await check(workspace, {
		...selection,
		paths: operands,
		validateAs: validateAs(invocation)
	});
	return {
		output: await renderReview(review, format, colour, await manualFor(review, format)),
		ok: review.ok
	};
};

export { check as i, manualFor as n, validateAs as r, handle as t };