import { Ft as alikeUnchecked, It as uncheckedSentence, pt as identityOf } from "./core-BY6_hiwC.js";
import { P as groupBy, a as renderJson, bt as visible, et as isError, k as sha256, t as VERSION, vt as plural } from "./start-BN6mBizf.js";
import { t as ruleUrl } from "./rule-pages-DhoJPxX-.js";

// src/report/sarif.ts
const SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
const MOST_RESULTS = 25e3;
function reviewSarif(review, manual) {
	const { findings, rules } = review;
	const kept = findings.toSorted((a, b) => Number(isError(b)) - Number(isError(a))).slice(0, MOST_RESULTS);
	const descriptors = Array.from(groupBy(kept, ({ rule }) => rule), ([id, found]) => descriptorOf(id, rules[id] ?? id, found, manual));
	const indexes = new Map(descriptors.map(({ id }, index) => [id, index]));
	const seen = /* @__PURE__ */ new Map();
	const results = kept.map((finding) => ({
		ruleId: finding.rule,
		ruleIndex: indexes.get(finding.rule),
		level: finding.severity,
		message: { text: messageText(finding.message) },
		locations: [locationOf(finding)],
		partialFingerprints: { "pipegate/v1": fingerprintOf(finding, seen) },
		baselineState: finding.new === void 0 ? void 0 : finding.new ? "new" : "unchanged",
		properties: { target: finding.target }
	}));
	const run = {
		tool: { driver: {
			name: "pipegate",
			semanticVersion: VERSION,
			rules: descriptors
		} },
		invocations: [invocationOf(review, findings.length - kept.length)],
		columnKind: "utf16CodeUnits",
		results
	};
	return renderJson({
		$schema: SCHEMA,
		version: "2.1.0",
		runs: [run]
	});
}
function descriptorOf(id, meaning, found, manual) {
	const text = { text: messageText(meaning) };
	return {
		id,
		shortDescription: text,
		fullDescription: text,
		help: text,
		helpUri: ruleUrl(id, manual),
		defaultConfiguration: { level: found.some(isError) ? "error" : "warning" },
		properties: { tags: [id.split("/")[0]] }
	};
}
function messageText(message) {
	return visible(message).replace(/[{}]/g, "$&$&").replaceAll("](", "] (");
}
function locationOf({ file, line, column }) {
	const region = {
		startLine: line,
		startColumn: column,
		endLine: line,
		endColumn: column + 1
	};
	return { physicalLocation: {
		artifactLocation: artifactOf(file),
		region
	} };
}
function artifactOf(file) {
	return {
		uri: Buffer.from(file).toString().split("/").map(encodeURIComponent).join("/"),
		uriBaseId: "%SRCROOT%"
	};
}
function fingerprintOf(finding, seen) {
	const hash = sha256(`${finding.target}\0${identityOf(finding)}`).slice(0, 32);
	const occurrence = (seen.get(hash) ?? 0) + 1;
	seen.set(hash, occurrence);
	return `${hash}:${occurrence}`;
}
function invocationOf(review, leftOut) {
	const text = `Left out to stay within GitHub's limit: ${plural(leftOut, "finding")}. The JSON report has them all.`;
	const notifications = [...leftOut > 0 ? [{
		level: "warning",
		message: { text }
	}] : [], ...alikeUnchecked(review).map((alike) => ({
		level: "warning",
		message: { text: messageText(uncheckedSentence(alike)) },
		locations: alike.files.map((file) => ({ physicalLocation: { artifactLocation: artifactOf(file) } }))
	}))];
	return {
		executionSuccessful: true,
		toolExecutionNotifications: notifications.length > 0 ? notifications : void 0
	};
}

export { reviewSarif as t };