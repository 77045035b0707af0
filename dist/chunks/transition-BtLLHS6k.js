import { P as groupBy, dt as code } from "./start-BN6mBizf.js";
import { C as diffFields, Kn as stepText, S as compareReadings, V as isEqual, X as Graph, Xn as isScalar, gt as componentsOf, mt as diffArrays, nr as textOf, qn as child, w as changesOf } from "./core-BY6_hiwC.js";
import { a as releaseOf, o as sourceOf } from "./release-CbtQ0J_0.js";
import { s as successes } from "./ledger-DOXA5MQk.js";
import { c as misdirected, l as overwriting } from "./guards-pzTeM2Cl.js";
import { i as holdingRollbacks, n as conclusiveHistory, o as presentStarts, r as historyOf, s as readRecords } from "./fleet-BsRLKx4u.js";
import { r as neighboursOf } from "./neighbours-DftHFpx1.js";

// src/deploy/rules/hold.ts
function stillIn(release, undone, bad, elsewhere = []) {
	const since = compareReadings(bad.reading, release.reading).comparisons;
	const successors = new Map(since.map((later) => [later.before, later]));
	const arrivals = since.flatMap(({ before, after }) => before ? [] : after ?? []);
	const { keys } = release.reading.target;
	return undone.filter((change) => {
		const { before, after } = change;
		if (!after) return !componentsOf(release.reading).some((present) => isNamesake(present, before));
		const later = successors.get(after);
		if (!later) return true;
		if (later.after) return survives(change, later.after, later.fields, true);
		return [...arrivals.filter(({ type }) => type === after.type), ...elsewhere.filter((other) => isNamesake(other, after))].some((candidate) => survives(change, candidate, diffFields(after.value, candidate.value, keys), false));
	});
}
function arrivingWith(arrivals, undone, keys) {
	return undone.filter((change) => {
		const { after } = change;
		const arrival = after && arrivals.find((component) => isNamesake(component, after));
		return arrival && survives(change, arrival, diffFields(after.value, arrival.value, keys), true);
	});
}
function isNamesake(one, other) {
	return one.type === other?.type && one.name === other.name;
}
function survives({ before, after, fields }, now, since, isSame) {
	const isRename = (from, to) => (edit) => edit.action === "modified" && textOf(edit.before) === from?.name && textOf(edit.after) === to?.name;
	const later = since.filter((edit) => !isRename(after, now)(edit));
	if (!before) return later.length === 0;
	const edits = fields.filter((edit) => !isRename(before, after)(edit));
	if (edits.length === 0) return isSame && now.name !== before.name;
	if (!isSame && !edits.some((edit) => edit.after)) return false;
	return edits.every((edit) => later.every((other) => !touches(other, edit) || outlasts(edit, other, later, isSame)));
}
function touches(later, edit) {
	if (later.action === "moved" || edit.action === "moved") return later.action === edit.action && isSamePath(later.path.slice(0, -1), edit.path.slice(0, -1));
	if (later.before && edit.after) {
		const leaves = new Set(leavesOf(edit.after));
		return leavesOf(later.before).some((leaf) => leaves.has(leaf)) || leaves.size === 0 && startsWith(edit.path, later.path);
	}
	if (edit.after) return later.path.length > edit.path.length && startsWith(later.path, edit.path);
	if (later.before) return later.path.length < edit.path.length && startsWith(edit.path, later.path);
	return typeof edit.path.at(-1) === "number" ? isEqual(later.after, edit.before) : isSamePath(later.path, edit.path);
}
function outlasts(edit, touching, later, isSame) {
	const [good, bad, now] = [
		edit.before,
		edit.after,
		touching.after
	].map(textOf);
	if (touching.before === edit.after && good !== void 0 && bad?.includes("\n") && now !== void 0) return keepsLines(good, bad, now, isSame);
	if (touching.action !== "removed" || !edit.after || !startsWith(edit.path, touching.path)) return false;
	const below = edit.path.slice(touching.path.length).map(stepText);
	return later.some(({ action, after }) => {
		const moved = action === "added" && (below.length > 0 || !isScalar(after)) ? child(after, ...below) : void 0;
		return moved !== void 0 && isEqual(moved, edit.after);
	});
}
function keepsLines(good, bad, now, isSame) {
	const [undone, later] = [hunksOf(good, bad), hunksOf(now, bad)];
	const written = new Set(later.flatMap(({ otherLines }) => otherLines));
	const gone = new Set(later.flatMap(({ start, lines }) => lines.flatMap((line, index) => written.has(line) ? [] : start + index)));
	return undone.some(({ start, lines, otherLines }) => {
		if (lines.length > 0) return !lines.some((_, index) => gone.has(start + index)) && !(otherLines.length > 0 && otherLines.every((line) => written.has(line)));
		const isFilledAgain = later.some((hunk) => hunk.start === start && hunk.lines.length === 0) || otherLines.every((line) => written.has(line));
		return isSame && !isFilledAgain;
	});
}
function hunksOf(other, text) {
	const split = (whole) => whole.split("\n").map((line) => line.trim().replace(/\s+/g, " ")).filter(Boolean);
	const hunks = [];
	let [start, isOpen] = [0, false];
	for (const { value, added, removed } of diffArrays(split(other), split(text))) {
		if ((added || removed) && !isOpen) hunks.push({
			start,
			lines: [],
			otherLines: []
		});
		isOpen = added || removed;
		const hunk = hunks.at(-1);
		if (isOpen && hunk) hunk[added ? "lines" : "otherLines"] = value;
		if (!removed) start += value.length;
	}
	return hunks;
}
function leavesOf(node) {
	return isScalar(node) ? [node] : (node.type === "list" ? node.items : [...node.entries.values()]).flatMap(leavesOf);
}
function startsWith(path, start) {
	return start.length <= path.length && start.every((step, index) => stepText(step) === stepText(path[index] ?? ""));
}
function isSamePath(one, other) {
	return one.length === other.length && startsWith(one, other);
}

// src/deploy/rollback/holds.ts
async function holdOn(fleet, release, running) {
	const present = await presentIn(fleet);
	if (present.length > 0 && present.every(({ content }) => content.digest === release.content.digest)) return void 0;
	const neighbours = neighboursOf(fleet, running).map(({ target }) => target);
	return await ownHold(fleet, release, present, neighbours) ?? arrivingHold(fleet, release, present, neighbours);
}
async function presentIn(fleet) {
	const start = fleet.history.unsettled[0]?.start;
	return [(start?.action === "rollback" ? await fleet.recall(start.content) : void 0) ?? [], fleet.live ?? []].flat();
}
async function ownHold(fleet, release, present, neighbours) {
	for (const rollback of await holdingRollbacks(fleet.history.records)) {
		const { undone, bad, lost } = await undoneBy(rollback, fleet);
		if (lost) return {
			rollback,
			names: [],
			lost
		};
		const back = bad ? present.map((one) => stillIn(one, undone, bad)) : [];
		const isBack = (change) => back.length > 0 && back.every((some) => some.includes(change));
		const elsewhere = [...bad?.files.keys() ?? []].some((name) => !release.files.has(name)) ? await componentsAtHead(neighbours, fleet) : [];
		const returning = bad ? stillIn(release, undone, bad, elsewhere).filter((change) => !isBack(change)) : [];
		if (returning.length > 0 || release.content.digest === rollback.replaced?.digest) return {
			rollback,
			names: namesOf(returning)
		};
	}
}
async function arrivingHold(fleet, release, [current], neighbours) {
	const others = [...neighbours.map(({ name }) => name), ...fleet.inheritance.gone];
	if (others.length === 0) return void 0;
	const changes = compareReadings(current?.reading ?? {
		...release.reading,
		models: []
	}, release.reading).comparisons;
	const added = changes.flatMap(({ before, after }) => after && before?.name !== after.name ? after : []);
	const written = changes.flatMap(({ after }) => after ?? []);
	for (const target of written.length > 0 ? others : []) for (const rollback of await holdingRollbacks(await recordsOf(target, fleet.context))) {
		const { undone, lost } = await undoneBy(rollback, fleet);
		if (lost && added.length > 0) return {
			rollback,
			names: [],
			lost
		};
		const returning = undone.flatMap((change) => arrivingWith(change.before ? added : written, [change], fleet.target.keys));
		if (returning.length > 0) return {
			rollback,
			names: namesOf(returning)
		};
	}
}
async function recordsOf(target, { ledger, environment, recentRecords }) {
	const latest = (await recentRecords()).filter(({ start }) => start.target === target);
	return (await conclusiveHistory(latest, {
		nodes: [],
		canProve: false
	}))?.records ?? readRecords(ledger, {
		target,
		environment
	});
}
async function keepsHolds(fleet, release, force) {
	const { records } = fleet.history;
	const { commits, head } = fleet.context;
	const rollbacks = await holdingRollbacks(records);
	if (rollbacks.length === 0) return false;
	const deploys = records.filter(({ start }) => start.action === "deploy" && !start.keepsHolds);
	const { value: last } = await successes(deploys).next();
	for (const commit of [last?.start.commit, ...rollbacks.map(({ replaced }) => replaced?.commit)]) {
		if (!commit || commit === head) continue;
		if (await commits.find(commit) ? await commits.isAncestor(head, commit) : !force) return true;
	}
	const neighbours = neighboursOf(fleet, /* @__PURE__ */ new Map()).map(({ target }) => target);
	const moved = force || neighbours.length === 0 ? void 0 : await ownHold(fleet, release, [release], neighbours);
	return moved !== void 0 && (moved.names.length > 0 || moved.lost !== void 0);
}
async function undoneBy({ content, replaced }, fleet) {
	const [good, bad] = [await fleet.recall(content), replaced && await fleet.recall(replaced)];
	if (good && bad) return {
		undone: compareReadings(good.reading, bad.reading).comparisons,
		bad
	};
	return {
		undone: [],
		lost: good ? replaced?.commit : content.commit
	};
}
async function componentsAtHead(targets, { context: { head, files } }) {
	return (await Promise.all(targets.map((target) => releaseOf(target, sourceOf(target, head), files)))).flatMap(({ reading }) => componentsOf(reading));
}
function namesOf(changes) {
	return changes.map(({ before, after }) => (after ?? before).name);
}

// src/deploy/rollout/environments.ts
async function unpassedEnvironment({ target, context, history }, { content: { digest } }) {
	const environment = context.environmentBefore(target.name);
	if (environment === void 0 || history.live?.start.content.digest === digest) return void 0;
	const mentions = (await readRecords(context.ledger, {
		target: target.name,
		environment
	})).filter(({ start }) => [start.content.digest, start.replaced?.digest].includes(digest));
	const { value: last } = await successes(mentions).next();
	return last?.start.content.digest === digest ? void 0 : {
		environment,
		undoneBy: last?.start.actor
	};
}
async function ifMisdirected(fleet, isRollback, force) {
	const { environment, config } = fleet.context;
	const owner = isRollback || !force ? await ownerOfParts(fleet) : void 0;
	if (owner !== void 0) return overwriting({
		environment,
		other: owner
	}, isRollback);
	const other = isRollback || !force && config.environments.size > 0 ? await ownerOfNodes(fleet) : void 0;
	if (other === void 0) return void 0;
	const comesLater = (name) => name !== void 0 && (name === environment || comesLater(config.environments.get(name)?.after));
	if (isRollback || fleet.history.live || comesLater(other)) return misdirected({
		environment,
		other
	}, isRollback);
	fleet.note(`${code(other)} has these nodes too. Check that this run has the variables of ${code(environment)}.`);
}
async function ownerOfNodes(fleet) {
	const { target, history, nodes, place } = fleet;
	const own = presentStarts(history);
	const isExactlyIn = (node, start) => node.isIn(start) && start.place === place;
	const isAt = (node, start) => node.hasAddress && node.isIn(start) || (start.urls?.some((id) => id === node.urlId) ?? false);
	const strangers = nodes.filter((node) => !own.some((start) => isExactlyIn(node, start)));
	if (strangers.length === 0) return void 0;
	const hasStranger = (start) => strangers.some((node) => start.target === target.name && isExactlyIn(node, start) || isAt(node, start) && !own.some((ours) => isAt(node, ours)));
	return environmentWith(hasStranger, fleet);
}
async function ownerOfParts(fleet) {
	const own = new Set(presentStarts(fleet.history).flatMap(({ parts = [] }) => parts));
	const added = new Set(fleet.nodes[0]?.partIds?.filter((part) => !own.has(part)));
	if (added.size === 0) return void 0;
	return environmentWith(({ parts = [] }) => parts.some((part) => added.has(part)), fleet);
}
async function environmentWith(isWanted, fleet) {
	const others = (await fleet.context.ledger.search({})).filter(({ start }) => !isSameEnvironment(start.environment, fleet));
	for (const theirs of groupBy(others, ({ start }) => `${start.environment}\0${start.target}`).values()) {
		if (!theirs.some(({ start }) => isWanted(start))) continue;
		const start = presentStarts(await historyOf(theirs)).find(isWanted);
		if (start) return start.environment;
	}
}
function isSameEnvironment(name, { context, history }) {
	return name === context.environment || history.records.some(({ start }) => start.environment === name);
}

// src/deploy/rollout/transition.ts
function transitionOf(outline) {
	return {
		...outline,
		changes: compareReadings(readingBefore(outline), outline.to.reading).comparisons
	};
}
function describeChanges(from, to, policy) {
	const sides = {
		before: readingBefore({
			from,
			to
		}),
		after: to.reading
	};
	const graphs = Object.values(sides).map((reading) => new Graph([reading], reading.context.files));
	return changesOf(compareReadings(sides.before, sides.after).comparisons, sides, graphs, policy);
}
function readingBefore({ from, to }) {
	return from?.reading ?? {
		...to.reading,
		models: []
	};
}

export { holdOn as a, unpassedEnvironment as i, transitionOf as n, keepsHolds as o, ifMisdirected as r, describeChanges as t };