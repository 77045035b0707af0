import { a as Unsettled, r as Rejected } from "./runtime-errors-DtKizM1n.js";
import { Q as fileOf, Z as componentsOf, v as compareReadings } from "./core-DfvGDcCc.js";
import { it as codeList, j as unique, k as groupBy, pt as messageOf, rt as code, ut as UsageError, w as sha256 } from "./start-D8HaSjyI.js";
import { o as successes } from "./ledger-CPHaWwmb.js";
import { a as refused, n as rollOut, r as revertInGit } from "./signals-CkYDUqfm.js";
import { n as bytesOf } from "./release-CTTK7LPJ.js";
import { _ as releaseOf, g as loadRelease, h as linesOf, i as openContext, v as sourceOf } from "./deploy-Mswb2lJh.js";
import { i as unknownComponent, n as latestChanged, r as namesIn, t as interruptedOrRepeated } from "./choose-targets-CzGrfk8Z.js";

// src/deploy/rollback/candidates.ts
async function* earlierReleases(fleet) {
	const passed = new Set(fleet.history.unsettled.length > 0 ? [] : [fleet.history.live?.start.content.digest]);
	for await (const { start } of successes(fleet.history.records)) {
		const isCandidate = !passed.has(start.content.digest);
		passed.add(start.content.digest).add(start.replaced?.digest);
		if (!isCandidate) continue;
		const release = await fleet.recall(start.content);
		if (!release) throw new Rejected(`The earlier deployment's commit ${code(start.content.commit)} is not in this clone. Fetch it, or name another with \`--to\`.`);
		yield release;
	}
}
async function releaseAt(revision, fleet) {
	const { target, context } = fleet;
	const { commits, head } = context;
	const abbreviates = (sha) => /^[\da-f]{7,}$/i.test(revision) && sha.startsWith(revision.toLowerCase());
	const commit = await commits.find(fleet.history.records.find(({ start }) => abbreviates(start.commit))?.start.commit ?? revision);
	if (!commit) throw new UsageError(`Unknown revision ${code(revision)}. pipegate history lists the commits that were deployed.`);
	const { value: deployed } = await successes(fleet.history.records.filter(({ start }) => start.commit === commit && !start.content.patched)).next();
	const known = deployed && await fleet.recall(deployed.start.content);
	if (known) return {
		...known,
		commit
	};
	if (commit !== head && !await commits.isAncestor(commit, head)) throw new Rejected(`${code(revision)} was never deployed, and is not in the history of HEAD. Merge it, and deploy.`);
	const snapshot = await commits.at(commit);
	const config = await context.configOf(snapshot);
	const names = [target.name, ...fleet.history.records.map(({ start }) => start.target)];
	const [asItWas = target] = unique(names).flatMap((name) => config?.targets.find((other) => other.name === name) ?? []);
	const release = await releaseOf(target, sourceOf(asItWas, commit), snapshot);
	if (release.files.size === 0) throw new Rejected(`The target has no files at ${code(revision)}.`);
	return release;
}
async function releaseWithVersion(name, version, fleet) {
	const wanted = (await fleet.nodes[0]?.driver.versions?.(name))?.find((candidate) => candidate.version === version);
	if (!wanted) throw new Rejected(`The runtime has no version ${version} of ${code(name)}; a restart makes it forget. Name a commit instead.`);
	for await (const record of successes(fleet.history.records)) {
		fleet.signal?.throwIfAborted();
		const isRecorded = (await record.ending())?.versions?.[name]?.id === wanted.id;
		const release = isRecorded || wanted.sha256 ? await fleet.recall(record.start.content) : void 0;
		const component = release && componentsOf(release.reading).find((candidate) => candidate.name === name);
		if (component && (wanted.sha256 ? wanted.sha256 === sha256(bytesOf(release, fileOf(component)) ?? "") : isRecorded)) return release;
	}
	throw new Rejected(`Version ${version} of ${code(name)} comes from no deployment in the ledger, so it cannot be checked. Name a commit instead.`);
}

// src/deploy/rollback/splice.ts
async function splice(live, earlier, names, { target, context }) {
	const isNamed = (change) => sidesOf(change).some(({ name }) => names.includes(name));
	const { comparisons } = compareReadings(live.reading, earlier.reading);
	const unnamedFiles = new Set(comparisons.filter((change) => !isNamed(change)).flatMap(sidesOf).map(fileOf));
	const touches = comparisons.filter(isNamed).flatMap((change) => [...new Set(sidesOf(change).map(fileOf))].map((file) => ({
		file,
		change
	})));
	const patched = { ...live.content.patched };
	for (const [file, inFile] of groupBy(touches, (touch) => touch.file)) {
		const lines = unnamedFiles.has(file) ? mix(file, live, earlier, inFile.map(({ change }) => change)) : linesIn(earlier, file);
		patched[file] = lines ? piecesOf(lines) : null;
	}
	const result = await loadRelease(target, {
		...live.content,
		patched
	}, context.commits);
	if (!result?.reading.models.every((model) => model.readable)) return void 0;
	return compareReadings(live.reading, result.reading).comparisons.every(isNamed) && !compareReadings(result.reading, earlier.reading).comparisons.some(isNamed) ? result : void 0;
}
function sidesOf({ before, after }) {
	return [before, after].filter((side) => side !== void 0);
}
function mix(file, live, earlier, changes) {
	const [now, then] = [linesIn(live, file) ?? [], linesIn(earlier, file) ?? []];
	const [current, former] = [spansIn(live, file, now.length), spansIn(earlier, file, then.length)];
	return changes.map(({ before, after }) => {
		const [from, to] = (after && former.get(after)) ?? [0, 0];
		const [start, end] = (before && current.get(before)) ?? gapFor(after, current, former) ?? [now.length, now.length];
		return {
			start,
			end,
			lines: then.slice(from, to)
		};
	}).sort((a, b) => b.start - a.start).reduce((lines, edit) => [
		...lines.slice(0, edit.start),
		...edit.lines,
		...lines.slice(edit.end)
	], now);
}
function spansIn({ reading }, file, lineCount) {
	const starts = (reading.models.find((model) => model.source.file === file)?.components ?? []).map((component) => ({
		component,
		line: component.location.source.position(component.location.at).line - 1
	})).sort((a, b) => a.line - b.line);
	return new Map(starts.map(({ component, line }, index) => [component, [line, starts[index + 1]?.line ?? lineCount]]));
}
function gapFor(returning, current, former) {
	const order = [...former.keys()].filter(({ type }) => type === returning?.type);
	const present = new Map([...current].filter(([{ type }]) => type === returning?.type).map(([{ name }, span]) => [name, span]));
	const next = order.slice(order.indexOf(returning)).find(({ name }) => present.has(name));
	const line = next ? present.get(next.name)?.[0] : [...present.values()].at(-1)?.[1];
	return line === void 0 ? void 0 : [line, line];
}
function linesIn(release, file) {
	const bytes = bytesOf(release, file);
	return (bytes && (release.content.patched?.[file] ?? [[
		release.content.commit,
		0,
		linesOf(bytes).length
	]]))?.flatMap(([commit, start, end]) => Array.from({ length: end - start }, (_, offset) => [commit, start + offset]));
}
function piecesOf(lines) {
	const pieces = [];
	for (const [commit, index] of lines) {
		const last = pieces.at(-1);
		if (last?.[0] === commit && last[2] === index) last[2]++;
		else pieces.push([
			commit,
			index,
			index + 1
		]);
	}
	return pieces;
}

// src/deploy/rollback/choose-release.ts
async function chooseRollback(fleets, request) {
	const { to, only = [], targets = [] } = request;
	const owned = await ownedNames(fleets, only);
	const chosen = only.length > 0 ? fleets.filter((fleet) => owned.get(fleet)?.length) : to || targets.length > 0 ? fleets : await latestChanged(fleets);
	const choices = /* @__PURE__ */ new Map();
	for (const fleet of chosen.toReversed()) try {
		const choice = await releaseFor(fleet, {
			...request,
			only: owned.get(fleet)
		});
		choices.set(fleet, "outcome" in choice || fleet.mayDeliver ? choice : revertInGit(choice));
	} catch (error) {
		if (!(error instanceof Rejected || error instanceof Unsettled)) throw error;
		choices.set(fleet, refused(messageOf(error)));
	}
	return choices;
}
async function ownedNames(fleets, names) {
	const known = new Map(fleets.map((fleet) => [fleet, new Set(names.length > 0 ? namesIn(fleet.live) : [])]));
	const missing = () => names.find((name) => ![...known.values()].some((set) => set.has(name)));
	for (const [fleet, set] of known) {
		const seen = /* @__PURE__ */ new Set();
		const records = missing() === void 0 ? [] : fleet.history.records;
		for await (const { start } of successes(records)) {
			if (seen.size === seen.add(start.content.digest).size) continue;
			fleet.signal?.throwIfAborted();
			for (const name of namesIn(await fleet.recall(start.content))) set.add(name);
			if (missing() === void 0) break;
		}
	}
	const stray = missing();
	if (stray !== void 0) throw unknownComponent(stray, [...known.values()].flatMap((set) => [...set]));
	return new Map(Array.from(known, ([fleet, set]) => [fleet, names.filter((name) => set.has(name))]));
}
async function releaseFor(fleet, { to, only = [] }) {
	const repeated = interruptedOrRepeated(fleet);
	const isRerun = repeated?.run !== void 0 && repeated.run === fleet.context.run;
	if (repeated && (isRerun || !to && only.length === 0)) {
		const { records, live } = fleet.history;
		if (live && !live.start.resumed && records.indexOf(live) < records.findIndex(({ start }) => start === repeated)) return {
			outcome: "superseded",
			to: repeated.commit,
			reason: "This run has rolled back before, and a later deployment is live."
		};
		const release = await fleet.recall(repeated.content);
		if (release) return {
			...release,
			commit: repeated.commit,
			only: repeated.only
		};
	}
	const version = fleet.nodes[0]?.driver.versions ? /^v(\d+)$/.exec(to ?? "")?.[1] : void 0;
	if (version !== void 0) {
		const [name, second] = only.length > 0 ? only : namesIn(fleet.live);
		if (name === void 0 || second !== void 0) throw new UsageError(`${code(`v${version}`)} is a version of one component. Name it with --only.`);
		return {
			...await partial(fleet, await releaseWithVersion(name, Number(version), fleet), [name]),
			pinned: {
				name,
				version: Number(version)
			}
		};
	}
	if (to) return partial(fleet, await releaseAt(to, fleet), only);
	for await (const release of earlierReleases(fleet)) {
		fleet.signal?.throwIfAborted();
		if (only.length === 0 || differsIn(fleet.live, release, only)) return partial(fleet, release, only);
	}
	throw new Rejected(`The ledger has no earlier deployment${only.length > 0 ? ` in which ${codeList(only)} differs` : ""} to return to. Name a commit with \`--to\`.`);
}
function differsIn(live, earlier, names) {
	return (live ? compareReadings(live.reading, earlier.reading).comparisons : []).some(({ before, after }) => [before, after].some((side) => side && names.includes(side.name)));
}
async function partial(fleet, earlier, only) {
	if (only.length === 0) return earlier;
	const { live } = fleet;
	const release = live && await splice(live, earlier, only, fleet);
	if (release) return {
		...release,
		only
	};
	throw new Rejected(`${codeList(only)} cannot be taken back without other changes in the same file. Name those too, or roll back the whole target.`);
}

// src/commands/rollback.ts
async function rollback(workspace, options, caller) {
	const context = await openContext(workspace, options, caller, { survivesBrokenConfig: options.force });
	return rollOut(context, "rollback", (fleets) => chooseRollback(fleets, options), options);
}

export { rollback as t };