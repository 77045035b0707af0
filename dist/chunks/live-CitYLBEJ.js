import { J as formatOf, L as unique, R as uniqueBy, St as UsageError, X as decode, dt as code, et as isError, ft as codeList, j as cached, k as sha256, vt as plural } from "./start-BN6mBizf.js";
import { F as verdictOn, J as usesResult, ft as Registry, st as loadRegistry } from "./core-BY6_hiwC.js";
import { i as publishedPath, r as haveSameFiles, t as asWritten } from "./release-3Q7X4iWz.js";
import { c as withForeign, n as linesOf, s as withFiles, t as emptyRelease } from "./release-CbtQ0J_0.js";
import { s as successes } from "./ledger-DOXA5MQk.js";
import { _ as missingProof, d as refused, g as mismatchIn, m as IN_FLIGHT } from "./outcome-BDEm39Tf.js";
import { r as Rejected } from "./runtime-errors-DtKizM1n.js";
import { c as undoneUnproven, l as unprovenSince, o as presentStarts } from "./fleet-BsRLKx4u.js";
import { n as placeholderPattern } from "./placeholders-6oq8ScRn.js";
import { t as concealSecrets } from "./conceal-QkhG13Ew.js";
import { a as updated, i as supplemented, n as canBeAsked, r as differencesBetween, t as askRuntime } from "./ask-BzhnJ7q0.js";
import path from "node:path";

// src/deploy/rules/node-report.ts
function reportOf(url, runs, evidence) {
	const missing = missingProof(evidence);
	return {
		url,
		runs,
		verified: missing.length === 0,
		detail: missing.join(" ") || void 0
	};
}
function nodeStatusOf(evidence, sickness) {
	const { error, difference } = evidence.observation ?? {};
	const missing = missingProof(evidence);
	const sick = sickness && sickness !== error ? [`It is not healthy. ${sickness}`] : [];
	if (difference) return {
		state: "drifted",
		detail: [difference, ...sick].join(" ")
	};
	if (error) return {
		state: "unknown",
		detail: [error, ...sick].join(" ")
	};
	if (sickness) return {
		state: "unhealthy",
		detail: [...sick, ...missing].join(" ")
	};
	return {
		state: missing.length > 0 ? "unverified" : "live",
		detail: missing.join(" ")
	};
}
function reportAfterFailure(facts) {
	const { url, asOld, asNew, before, showsOld, isUntouched, isPutBack, problem, evidence } = facts;
	const unknown = (detail) => ({
		url,
		runs: "unknown",
		verified: false,
		detail
	});
	if (evidence.isInFlight && isPutBack === false) return unknown(`${IN_FLIGHT} ${problem ?? ""}`.trim());
	if (showsOld && !asOld?.indistinct) return reportOf(url, "old", {
		...evidence,
		observation: asOld
	});
	if (before?.fingerprint !== void 0 && before.fingerprint === asNew?.fingerprint) {
		const isProof = asNew.difference !== void 0 && !asOld?.indistinct && !evidence.isInFlight || isUntouched;
		const isNewComplaint = isPutBack === false && asOld?.difference && asOld.difference !== before.difference;
		if (isProof) return reportOf(url, "old", {
			...evidence,
			observation: isNewComplaint ? asOld : {}
		});
		const indistinct = asOld?.indistinct ?? "It would look no different with the content that failed.";
		if (isPutBack || !facts.mayHaveLoaded) return reportOf(url, "old", {
			...evidence,
			observation: { indistinct: evidence.isInFlight ? void 0 : indistinct }
		});
	}
	const isContradicted = asOld !== void 0 && !showsOld && !(asOld.error && isUntouched);
	if ((isUntouched || isPutBack) && !isContradicted && (asOld || !asNew?.error || isUntouched)) {
		const observation = asOld ?? (asNew && { indistinct: asNew.error ?? "It does not show quite what it did before." });
		return reportOf(url, "old", {
			...evidence,
			observation
		});
	}
	if (asNew && !asNew.error && !asNew.difference && !asNew.indistinct) {
		const report = reportOf(url, "new", {
			observation: asNew,
			isInFlight: facts.isOtherInFlight,
			hasWavered: evidence.hasWavered,
			awaitsRestart: evidence.awaitsRestart
		});
		return {
			...report,
			detail: problem ?? report.detail
		};
	}
	return unknown(problem ?? asOld?.error ?? asOld?.difference ?? asNew?.error ?? asNew?.difference ?? asNew?.indistinct);
}

// src/deploy/rollout/verify.ts
const CHANGE_UNKNOWN = "It does not show every change, and git no longer has the content to tell this one from.";
function verifyRelease(node, contents) {
	const { to, from, leftovers } = contents;
	return verify(node, to, [from ?? [], leftovers].flat(), contents);
}
function verifyPrevious(node, contents) {
	const { to, previous, from, leftovers, outgoing } = contents;
	return verify(node, previous ?? from ?? to, [to, ...leftovers], {
		...contents,
		outgoing: [to, ...outgoing]
	});
}
function verifyLive(node, contents) {
	return verify(node, contents.from ?? contents.to, contents.leftovers, contents);
}
async function verify(node, release, replaced, { outgoing, isForeign, isChangeUnknown }) {
	const seen = await node.observe(release, outgoing.filter((other) => other !== release));
	const observation = seen && {
		...seen,
		retained: seen.retained?.filter((name) => !isForeign(name)),
		indistinct: seen.indistinct ?? (seen.isPartial && isChangeUnknown ? CHANGE_UNKNOWN : void 0)
	};
	const removed = new Set(node.driver.keepsRemoved ? [] : replaced.flatMap(({ files }) => [...files.keys()]));
	return {
		observation,
		problem: mismatchIn(observation, removed)
	};
}

// src/deploy/fill.ts
function templatesOf(release) {
	const { content, files } = asWritten(release);
	if (!content.variables) return [];
	const pattern = placeholderPattern(content.variables);
	return [...files].flatMap(([name, bytes]) => decode(name, bytes).source.text.search(pattern) >= 0 ? name : []);
}
function ownReading(release) {
	const own = new Set(asWritten(release).reading.context.paths);
	const { reading } = release;
	return {
		...reading,
		models: reading.models.filter(({ source }) => own.has(source.file)),
		isFilled: true
	};
}
async function fill(release, variables) {
	const filled = /* @__PURE__ */ new Map();
	const templates = new Set(templatesOf(release));
	for (const model of release.reading.models) {
		const name = publishedPath(release, model.source.file);
		if (!templates.has(name)) continue;
		const { text, saved } = decode(name, release.files.get(name)).source;
		if (saved.encoding !== "utf-8") throw new Rejected(`${code(name)} has a variable to fill in. Save it as UTF-8.`);
		const pattern = placeholderPattern(release.content.variables ?? []);
		const lookUp = (variable) => variables.secretValue(variable) ?? variables.require(variable);
		const format = model.format ?? formatOf(name);
		const result = format ? (await import("./strings-DjDu_sdK.js")).rewriteStrings(text, format, (value) => value.replace(pattern, (_, variable) => lookUp(variable))) : fillText(text, pattern, lookUp, name);
		filled.set(name, Buffer.from((saved.bom ? "﻿" : "") + result));
	}
	for (const bytes of filled.values()) variables.conceal(sha256(bytes));
	return withFiles(release, filled);
}
function fillText(text, pattern, lookUp, name) {
	return text.replace(pattern, (placeholder, variable, at) => {
		const value = lookUp(variable);
		const before = text.slice(text.lastIndexOf("\n", at) + 1, at);
		const endsQuote = ["\"", "'"].some((quote) => before.includes(quote) && (value.includes(quote) || value.includes("\\")));
		if (text.trim() === placeholder || !(endsQuote || /[\r\n]/.test(value))) return value;
		throw new Rejected(`The value of ${code(variable)} has a line break, a quote or a backslash, and pipegate does not know how ${code(name)} escapes those. Use another value, or give it a file of its own.`);
	});
}
function isVersionOf(bytes, release, name) {
	const own = release.files.get(name);
	if (!own || own.equals(bytes)) return own !== void 0;
	if (!templatesOf(release).includes(name)) return false;
	if (!release.written) return true;
	const fixed = new Set(linesOf(release.written.files.get(name)));
	const [lines, found] = [linesOf(own), linesOf(bytes)];
	if (!lines.some((line) => fixed.has(line))) return true;
	return lines.length === found.length && lines.every((line, index) => line === found[index] || !fixed.has(line));
}

// src/deploy/rules/ownership.ts
function isOwn(name, state) {
	const entry = state.entries.get(name);
	if (entry) return entry.owner !== void 0 && state.names.has(entry.owner);
	return state.isLive(name) || isWritten(name, state);
}
function stepFor(name, release, predates, state) {
	const bytes = release.files.get(name);
	if (bytes) return publishing(name, bytes, release.executables.has(name), state);
	const [entry, found, own] = [
		state.entries.get(name),
		state.found(name),
		isOwn(name, state)
	];
	const claimant = state.claims.get(name)?.target;
	if (claimant) return own ? {
		name,
		entry: {
			...entry,
			owner: claimant,
			isHandedOver: true
		}
	} : void 0;
	const { predecessor } = entry ?? {};
	const wasRemoved = !found && entry?.owner === void 0 && state.names.has(predecessor?.target ?? "");
	const isBack = holdsPredecessor(name, state) && !isWritten(name, state);
	const file = predecessor && (own ? isBack || !state.isLive(name) || predates(predecessor) : wasRemoved && predates(predecessor)) ? state.load(predecessor) : void 0;
	if (file) return {
		name,
		entry: {},
		file,
		save: unsaved(name, file.bytes, state)
	};
	if (!own) return void 0;
	return {
		name,
		entry: {
			predecessor,
			attributes: found && attributesOf(found)
		},
		file: null,
		save: unsaved(name, void 0, state)
	};
}
function publishing(name, bytes, executable, state) {
	const [entry, found] = [state.entries.get(name), state.found(name)];
	const isForeign = found !== void 0 && entry?.owner === void 0 && !isOwn(name, state);
	const { mode, uid, gid } = found ?? entry?.attributes ?? {};
	const wasExecutable = state.known.some(({ executables }) => executables.has(name));
	return {
		name,
		entry: {
			owner: state.target,
			predecessor: isForeign ? state.predecessorOf(name, found) : entry?.predecessor
		},
		file: {
			bytes,
			link: found?.link,
			mode: mode && modeFor(mode, executable, wasExecutable),
			uid,
			gid,
			executable
		},
		save: isForeign ? found.bytes : unsaved(name, bytes, state)
	};
}
function modeFor(mode, executable, wasExecutable) {
	if (executable) return mode & 73 ? mode : mode | (mode & 292) >> 2;
	return wasExecutable ? mode & -74 : mode;
}
function unsaved(name, next, state) {
	const bytes = state.found(name)?.bytes;
	return !bytes || next?.equals(bytes) || isWritten(name, state) || holdsPredecessor(name, state) ? void 0 : bytes;
}
function holdsPredecessor(name, { entries, found, load }) {
	const predecessor = entries.get(name)?.predecessor;
	const bytes = predecessor && found(name)?.bytes;
	return Boolean(bytes && load(predecessor)?.bytes?.equals(bytes));
}
function isWritten(name, { found, known }) {
	const bytes = found(name)?.bytes;
	return bytes !== void 0 && known.some((release) => isVersionOf(bytes, release, name));
}
function attributesOf({ mode, uid, gid }) {
	return {
		mode,
		uid,
		gid
	};
}

// src/deploy/publish/publication.ts
function publicationOf(fleet, folder, request) {
	const { to, from, leftovers, rollsBackTo } = request;
	const { state, copyOf, wasHere } = stateOf(fleet, folder, request);
	const namesOf = (releases) => releases.flatMap(({ files }) => [...files.keys()]);
	const predates = ({ before, time }) => before === to.content.digest || rollsBackTo !== void 0 && rollsBackTo <= time;
	const steps = unique([...namesOf([to, ...state.known]), ...state.entries.keys()]).flatMap((name) => stepFor(name, to, predates, state) ?? []);
	const earlierValues = /* @__PURE__ */ new Map();
	for (const name of from && wasHere ? templatesOf(from) : []) {
		const bytes = state.found(name)?.bytes;
		if (from && bytes && isOwn(name, state) && isVersionOf(bytes, from, name)) earlierValues.set(name, bytes);
	}
	const known = new Set(wasHere && (from || !fleet.history.live) ? namesOf([from ?? [], leftovers].flat()) : []);
	const previous = {
		...to,
		files: new Map([...from?.files ?? [], ...earlierValues]),
		executables: from?.executables ?? /* @__PURE__ */ new Set()
	};
	const undo = steps.map(({ name }) => asFound(name, state));
	const back = undo.map((step) => {
		const isTheirs = !isOwn(step.name, state) && state.entries.get(step.name)?.owner !== void 0;
		const isHandedOver = state.claims.has(step.name) && !previous.files.has(step.name);
		const better = known.has(step.name) && !isTheirs && !isHandedOver ? stepFor(step.name, previous, () => false, state) : void 0;
		return better?.file === void 0 ? step : better;
	});
	const returned = namesOf([from ?? []].flat()).filter((name) => leftovers.length > 0 && !isOwn(name, state) && !state.claims.has(name)).filter((name) => state.entries.get(name)?.owner === void 0).map((name) => asFound(name, state));
	const besides = (release, some) => new Map(some.flatMap(({ name, file }) => file?.bytes && !release.files.has(name) ? [[name, file.bytes]] : []));
	return {
		isComplete: steps.every(({ name, file }) => to.files.has(name) ? state.found(name)?.bytes && isOwn(name, state) || state.claims.has(name) : file === void 0),
		knowsFiles: [...state.entries.values()].some(({ owner }) => state.names.has(owner ?? "")),
		hasForeign: (name) => folder.read(name) !== void 0 && !isOwn(name, {
			...state,
			entries: folder.store.read().files
		}),
		earlierValues,
		returning: besides(to, [...steps, ...returned]),
		returningOnRestore: besides(previous, back),
		predecessors: () => besides({ files: /* @__PURE__ */ new Map() }, Array.from(state.entries, ([name, entry]) => ({
			name,
			entry,
			file: entry.predecessor && isOwn(name, state) ? state.load(entry.predecessor) : void 0
		}))),
		prepare() {
			for (const { name, save } of [...steps, ...back]) if (save) folder.store.save(copyOf(name), save);
			folder.claim(steps);
		},
		abandon: () => folder.abandon(undo),
		publish(again) {
			noteCopies(fleet, folder, steps, state, copyOf);
			folder.apply(steps, again);
		},
		restore: () => folder.apply(back, true)
	};
}
function stateOf(fleet, folder, { from, leftovers, claims }) {
	const { target, history, inheritance, nodes } = fleet;
	const { files: entries } = folder.store.read();
	const names = /* @__PURE__ */ new Set([
		target.name,
		...history.records.map(({ start }) => start.target),
		...inheritance.retired
	]);
	const wasHere = presentStarts(history).some((start) => nodes.some((node) => node.isIn(start))) || [...entries.values()].some(({ owner }) => names.has(owner ?? ""));
	const live = [from ?? [], inheritance.live].flat();
	const isLost = history.live !== void 0 && !from;
	const time = fleet.now();
	const copyOf = (name) => `saved/${target.name}-${time}/${name}.saved`;
	const files = /* @__PURE__ */ new Map();
	return {
		state: {
			target: target.name,
			names,
			entries,
			claims,
			known: [
				...live,
				...inheritance.releases,
				...leftovers
			],
			found: (name) => cached(files, name, () => folder.read(name)),
			load: (predecessor) => folder.store.load(predecessor),
			isLive: (name) => isLost && entries.has(name) || (wasHere || !from) && live.some((release) => release.files.has(name)),
			predecessorOf: (name, found) => ({
				...attributesOf(found),
				link: found.link,
				copy: found.bytes && copyOf(name),
				target: target.name,
				time,
				before: history.live?.start.content.digest
			})
		},
		copyOf,
		wasHere
	};
}
function asFound(name, state) {
	const [entry, found] = [state.entries.get(name), state.found(name)];
	return {
		name,
		entry: entry ?? (found && !isOwn(name, state) ? {} : void 0),
		file: found ?? null
	};
}
function noteCopies(fleet, { store }, steps, state, copyOf) {
	const shown = (copy) => code(path.relative(fleet.context.home, path.join(store.path, copy)));
	const isAnothers = (name) => {
		const { owner, isHandedOver } = state.entries.get(name) ?? {};
		return isHandedOver === true || owner !== void 0 && !state.names.has(owner);
	};
	const replaced = steps.flatMap(({ name, save, file }) => save && !file?.bytes?.equals(save) && !isAnothers(name) ? name : []);
	if (replaced.length > 0) fleet.note(`pipegate did not write what ${codeList(replaced, "and", 4)} held, and saved that in ${shown(path.dirname(copyOf("_")))}.`);
	for (const { name, file, entry } of steps) {
		const copy = file === null && state.found(name) ? entry?.predecessor?.copy : void 0;
		if (copy) fleet.note(`${code(name)} is removed. What it was before pipegate took it over is in ${shown(copy)}.`);
	}
}

// src/deploy/rollout/contents.ts
async function contentsOf(fleet, release, claims, isRollback) {
	const { live, folder, history, inheritance, context, canProve } = fleet;
	const filled = await fill(release, context.variables);
	const tryFill = (old) => fill(old, context.variables).catch(() => old);
	const today = live && await tryFill(live);
	const unfinished = await recallAll(fleet, history.unsettled.map(({ start }) => start));
	const published = await Promise.all([...unfinished.releases, ...inheritance.renamed ? [] : inheritance.releases].map(tryFill));
	const unproven = await recallAll(fleet, canProve ? await undoneUnproven(history) : []);
	const undone = await Promise.all(unproven.releases.map(tryFill));
	const leftovers = unique([...published, ...undone]);
	const rollsBackTo = isRollback && folder ? await lastDeployed(fleet, release) : void 0;
	const publication = folder && publicationOf(fleet, folder, {
		to: filled,
		from: today,
		leftovers: published,
		claims,
		rollsBackTo
	});
	const earlierValues = publication?.earlierValues ?? /* @__PURE__ */ new Map();
	const from = today && await withFiles(today, new Map([...earlierValues].filter(([name, bytes]) => !today.files.get(name)?.equals(bytes))));
	const areValuesUnknown = live !== void 0 && templatesOf(live).some((name) => !earlierValues.has(name));
	const base = from && !(areValuesUnknown && (!today?.written || haveSameFiles(from, filled))) ? from : publication && !from ? await emptyRelease(release) : void 0;
	const previous = base && await withForeign(base, publication?.returningOnRestore ?? /* @__PURE__ */ new Map());
	const older = canProve ? await olderContents(fleet, release, areValuesUnknown, publication) : {
		releases: [],
		isLost: false
	};
	const { runtime, deploy } = fleet.target;
	const isReread = from && !haveSameFiles(from, filled) && runtime.delivery(deploy.settings) !== "sent";
	const isPastLost = await fleet.lostCommit() !== void 0;
	const to = await withForeign(filled, publication?.returning ?? /* @__PURE__ */ new Map());
	for (const each of [
		to,
		...previous ? [previous] : [],
		...leftovers
	]) concealSecrets(each, context);
	return {
		to,
		from,
		previous,
		leftovers,
		outgoing: unique([
			previous ?? from ?? [],
			leftovers,
			older.releases
		].flat()),
		bygone: isReread ? older.releases.filter((old) => ![from, ...leftovers].some((some) => isSameContent(some, old))) : [],
		isOutgoingLost: older.isLost && !publication?.knowsFiles || inheritance.lost !== void 0,
		isPastLost,
		isChangeUnknown: isPastLost && history.live?.start.content.digest !== release.content.digest || older.isLost && from !== void 0 && haveSameFiles(from, filled),
		undone: undone.length > 0 ? [undone, from ?? []].flat() : [],
		areValuesUnknown,
		isForeign: (name) => claims.has(name) || publication?.hasForeign(name) === true,
		publication
	};
}
function isSameContent(one, other) {
	return one.content.digest === other.content.digest;
}
async function olderContents(fleet, like, areValuesUnknown, publication) {
	const { starts, wasEverProven } = await unprovenSince(fleet.history, fleet.nodes);
	const isCovered = (start) => start === fleet.history.live?.start && fleet.live !== void 0 && !areValuesUnknown;
	const { releases, isLost } = await recallAll(fleet, starts.filter((start) => !isCovered(start)));
	const original = wasEverProven ? void 0 : publication?.predecessors();
	if (original?.size) releases.push(await withForeign(await emptyRelease(like), original));
	return {
		releases,
		isLost
	};
}
async function recallAll(fleet, starts) {
	const releases = [];
	for (const { content } of uniqueBy(starts, ({ content }) => content.digest + content.commit)) releases.push(await fleet.recall(content));
	return {
		releases: releases.filter((release) => release !== void 0),
		isLost: releases.includes(void 0)
	};
}
async function lastDeployed({ history }, { content }) {
	const deploys = history.records.filter(({ start }) => start.action === "deploy" && start.content.digest === content.digest);
	const { value } = await successes(deploys).next();
	return value ? Date.parse(value.start.time) : 0;
}

// src/deploy/registry/live.ts
const NAMED_DIFFERENCES = 3;
const WORDLESS = "With its variables filled in, this does not fit what the runtime offers.";
async function ifNotOffered(fleet, release, force) {
	const answers = await answersOf(fleet);
	for (const note of await staleNotes(fleet, answers)) fleet.note(note);
	const held = /* @__PURE__ */ new Set();
	for (const answer of answers) {
		const label = code(answer.label);
		if (!answer.registry) {
			if (fleet.target.contracts.source && !force) return refused(`${label} could not be asked what it offers. ${answer.problem} With \`--force\`, this goes on without.`);
			if (!answer.isUnsupported || fleet.target.contracts.registry.length > 0) fleet.note(`The files were not held against what ${label} offers. ${answer.problem}`);
		} else if (held.size < held.add(answer.registry).size) {
			const verdict = await holdAgainst(answer.registry, release, fleet);
			const errors = verdict.findings.length;
			if (errors > 0) return {
				...refused(`The files do not fit what ${label} offers now: ${plural(errors, "error")}.`),
				verdicts: [verdict]
			};
		}
	}
}
async function registryNotes(fleet) {
	const [file] = fleet.target.contracts.registry;
	if (file === void 0) return [];
	const unknown = (why) => `Whether ${code(file)} is stale is unknown. ${why}`;
	const answers = await answersOf(fleet).catch((error) => {
		if (error instanceof UsageError) return error.message;
		throw error;
	});
	if (typeof answers === "string") return [unknown(answers)];
	const silent = answers.find(({ problem }) => problem);
	return [...await staleNotes(fleet, answers), ...silent ? [unknown(`${code(silent.label)}: ${silent.problem}`)] : []];
}
async function answersOf(fleet) {
	return canBeAsked(fleet.target) ? askRuntime(fleet.target, fleet.context, fleet, async () => fleet.nodes) : [];
}
async function staleNotes({ target, context }, answers) {
	const [path] = target.contracts.registry;
	if (path === void 0 || answers.length === 0) return [];
	const { registry: file } = await loadRegistry(context.files, target, [path]);
	for (const { label, registry } of answers) {
		const found = registry && differencesBetween(file?.sections ?? [], updated(file, registry), ["the file", code(label)]);
		if (!found?.length) continue;
		const rest = found.length > NAMED_DIFFERENCES ? [`There are ${found.length - NAMED_DIFFERENCES} more.`] : [];
		const sentences = [
			`The registry ${code(path)} is stale.`,
			...found.slice(0, NAMED_DIFFERENCES),
			...rest
		];
		return [context.variables.redact(`${sentences.join(" ")} Run \`pipegate registry\`, and commit it.`)];
	}
	return [];
}
async function holdAgainst(live, release, { target, context }) {
	const { registry: paths } = target.contracts;
	const [first, further] = await Promise.all([paths.slice(0, 1), paths.slice(1)].map(async (some) => (await loadRegistry(context.files, target, some)).registry));
	const registry = new Registry(supplemented(live, first, further), target.kind.canonicalId);
	const reading = ownReading(release);
	const results = ["plugin", "feature"].map((sort) => usesResult(sort, reading, registry));
	const verdict = verdictOn([{
		reading,
		results
	}], context.config.policy);
	const templates = new Set(templatesOf(release));
	const findings = verdict.findings.filter(isError).map((finding) => ({
		...finding,
		message: templates.has(publishedPath(release, finding.file)) ? WORDLESS : context.variables.redact(finding.message)
	}));
	return {
		...verdict,
		findings,
		checks: verdict.checks.filter(({ status }) => status === "failed")
	};
}

export { verifyLive as a, nodeStatusOf as c, ownReading as i, reportAfterFailure as l, registryNotes as n, verifyPrevious as o, contentsOf as r, verifyRelease as s, ifNotOffered as t, reportOf as u };