import { r as Unsettled, t as Rejected } from "./runtime-errors-dK8YhzXo.js";
import { X as componentsOf, Z as fileOf, v as compareReadings } from "./core-B-Ea7jLA.js";
import { it as codeList, k as groupBy, pt as messageOf, rt as code, ut as UsageError, w as sha256 } from "./start-D5nZVYs1.js";
import { f as linesOf, i as openSession, m as releaseOf, o as recall, p as loadRelease, u as successes } from "./deploy-BvIIspbI.js";
import { t as bytesOf } from "./release-D0qQCIj5.js";
import { i as unknownComponent, n as latestChanged, r as namesIn, t as interruptedOrRepeated } from "./choose-BPM5yK8n.js";
import { n as rollOut } from "./signals-Gg1XDZI4.js";

// src/deploy/rollback/candidates.ts
async function* earlierReleases({ fleet, standing }) {
	const passed = new Set(standing.unsettled.length > 0 ? [] : [standing.live?.start.content.digest]);
	for await (const { start } of successes(standing.records)) {
		const isCandidate = !passed.has(start.content.digest);
		passed.add(start.content.digest).add(start.replaced?.digest);
		if (!isCandidate) continue;
		const release = await recall(fleet, start.content);
		if (!release) throw new Rejected(`The earlier deployment's commit ${code(start.content.commit)} is not in this clone. Fetch it, or name another with \`--to\`.`);
		yield release;
	}
}
async function releaseAt(revision, { fleet, standing }) {
	const { target, session } = fleet;
	const { commits, head } = session;
	const abbreviates = (sha) => /^[\da-f]{7,}$/i.test(revision) && sha.startsWith(revision.toLowerCase());
	const commit = await commits.find(standing.records.find(({ start }) => abbreviates(start.commit))?.start.commit ?? revision);
	if (!commit) throw new UsageError(`Unknown revision ${code(revision)}. pipegate history lists the commits that were deployed.`);
	const { value: deployed } = await successes(standing.records.filter(({ start }) => start.commit === commit && !start.content.patched)).next();
	const known = deployed && await recall(fleet, deployed.start.content);
	if (known) return {
		...known,
		commit
	};
	if (commit !== head && !await commits.isAncestor(commit, head)) throw new Rejected(`${code(revision)} was never deployed, and is not in the history of HEAD. Merge it, and deploy.`);
	const snapshot = await commits.at(commit);
	const { files, root } = (await session.configOf(snapshot))?.targets.find(({ name }) => name === target.name) ?? target;
	const release = await releaseOf(target, {
		commit,
		files,
		root
	}, snapshot);
	if (release.files.size === 0) throw new Rejected(`The target has no files at ${code(revision)}.`);
	return release;
}
async function releaseWithVersion(name, version, { fleet, standing }) {
	const wanted = (await fleet.nodes[0]?.driver.versions?.(name))?.find((candidate) => candidate.version === version);
	if (!wanted) throw new Rejected(`The runtime has no version ${version} of ${code(name)}; a restart makes it forget. Name a commit instead.`);
	for await (const record of successes(standing.records)) {
		const isRecorded = (await record.ending())?.versions?.[name]?.id === wanted.id;
		const release = isRecorded || wanted.sha256 ? await recall(fleet, record.start.content) : void 0;
		const component = release && componentsOf(release.reading).find((candidate) => candidate.name === name);
		if (component && (wanted.sha256 ? wanted.sha256 === sha256(bytesOf(release, fileOf(component)) ?? "") : isRecorded)) return release;
	}
	throw new Rejected(`Version ${version} of ${code(name)} comes from no deployment in the ledger, so it cannot be checked. Name a commit instead.`);
}

// src/deploy/rollback/splice.ts
async function splice(live, earlier, names, { target, session }) {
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
	}, session.commits);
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

// src/deploy/rollback/aim.ts
async function aimRollback(jobs, request) {
	const { to, only = [], targets = [] } = request;
	const owned = await ownedNames(jobs, only);
	const chosen = only.length > 0 ? jobs.filter((job) => owned.get(job)?.length) : to || targets.length > 0 ? jobs : latestChanged(jobs);
	const aims = /* @__PURE__ */ new Map();
	for (const job of chosen.toReversed()) try {
		const goal = await goalOf(job, {
			...request,
			only: owned.get(job)
		});
		aims.set(job, "release" in goal && !job.fleet.delivers ? byGitInstead(goal.release) : goal);
	} catch (error) {
		if (!(error instanceof Rejected || error instanceof Unsettled)) throw error;
		aims.set(job, {
			outcome: "refused",
			reason: messageOf(error)
		});
	}
	return aims;
}
async function ownedNames(jobs, names) {
	const known = new Map(jobs.map((job) => [job, new Set(names.length > 0 ? namesIn(job.live) : [])]));
	const missing = () => names.find((name) => ![...known.values()].some((set) => set.has(name)));
	for (const [job, set] of known) for await (const { start } of successes(missing() === void 0 ? [] : job.standing.records)) {
		for (const name of namesIn(await recall(job.fleet, start.content))) set.add(name);
		if (missing() === void 0) break;
	}
	const stray = missing();
	if (stray !== void 0) throw unknownComponent(stray, [...known.values()].flatMap((set) => [...set]));
	return new Map(Array.from(known, ([job, set]) => [job, names.filter((name) => set.has(name))]));
}
async function goalOf(job, { to, only = [] }) {
	const repeated = interruptedOrRepeated(job);
	const isRerun = repeated?.run !== void 0 && repeated.run === job.fleet.session.run;
	if (repeated && (isRerun || !to && only.length === 0)) {
		const { records, live } = job.standing;
		if (live && records.indexOf(live) < records.findIndex(({ start }) => start === repeated)) return {
			outcome: "superseded",
			to: repeated.commit,
			reason: "This run has rolled back before, and a later deployment is live."
		};
		const release = await recall(job.fleet, repeated.content);
		if (release) return {
			release,
			only: repeated.only
		};
	}
	const version = job.fleet.nodes[0]?.driver.versions ? /^v(\d+)$/.exec(to ?? "")?.[1] : void 0;
	if (version !== void 0) {
		const [name, second] = only.length > 0 ? only : namesIn(job.live);
		if (name === void 0 || second !== void 0) throw new UsageError(`${code(`v${version}`)} is a version of one component. Name it with --only.`);
		return {
			...await partial(job, await releaseWithVersion(name, Number(version), job), [name]),
			pinned: {
				name,
				version: Number(version)
			}
		};
	}
	if (to) return partial(job, await releaseAt(to, job), only);
	for await (const release of earlierReleases(job)) if (only.length === 0 || differsIn(job.live, release, only)) return partial(job, release, only);
	throw new Rejected(`The ledger has no earlier deployment${only.length > 0 ? ` in which ${codeList(only)} differs` : ""} to return to. Name a commit with \`--to\`.`);
}
function differsIn(live, earlier, names) {
	return (live ? compareReadings(live.reading, earlier.reading).comparisons : []).some(({ before, after }) => [before, after].some((side) => side && names.includes(side.name)));
}
async function partial({ live, fleet }, earlier, only) {
	if (only.length === 0) return { release: earlier };
	const release = live && await splice(live, earlier, only, fleet);
	if (release) return {
		release,
		only: [...only]
	};
	throw new Rejected(`${codeList(only)} cannot be taken back without other changes in the same file. Name those too, or roll back the whole target.`);
}
function byGitInstead({ content, reading }) {
	const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;
	const pathspecs = reading.target.files.map((glob) => glob.startsWith("!") ? `:(top,glob,exclude)${glob.slice(1)}` : `:(top,glob)${glob}`);
	return {
		outcome: "refused",
		to: content.commit,
		reason: "The target has no `publish`: its files reach the nodes by someone else's sync, which pipegate cannot turn back. Revert them in git, and the next deploy makes that live.",
		commands: [
			`git restore --source=${content.commit} --staged --worktree -- ${pathspecs.map(quoted).join(" ")}`,
			`git commit -m ${quoted(`Revert ${reading.target.name} to ${content.commit.slice(0, 7)}`)}`,
			"git push"
		]
	};
}

// src/commands/rollback.ts
async function rollback(workspace, options, operator) {
	const session = await openSession(workspace, options, operator);
	return rollOut(session, "rollback", (jobs) => aimRollback(jobs, options), options);
}

export { rollback as t };