import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { kt as select } from "./core-BY6_hiwC.js";
import { st as relativeTo } from "./start-BN6mBizf.js";
import { c as undoneUnproven, r as historyOf } from "./fleet-BsRLKx4u.js";
import { n as labelOf, r as splitUrls } from "./endpoint-9cOxdMjb.js";

// src/deploy/publish/neighbours.ts
function neighboursOf({ target, context, folder }, running) {
	const { variables, home, config } = context;
	const urlsOf = ({ urls }) => urls.flatMap((written) => splitUrls(variables.tryExpand(written) ?? written)).map((url) => URL.canParse(url) ? labelOf(new URL(url)) : url);
	const own = new Set(urlsOf(target.deploy));
	return config.targets.flatMap((other) => {
		const { name, deploy } = other;
		if (!deploy || name === target.name) return [];
		const sharesNode = urlsOf(deploy).some((url) => own.has(url));
		const place = deploy.publish && "directory" in deploy.publish ? variables.tryExpand(deploy.publish.directory) : void 0;
		if (!folder || place === void 0) {
			const publishesAlike = deploy.publish !== void 0 && own.size === 0 && isDeepStrictEqual(deploy.publish, target.deploy.publish);
			return sharesNode || publishesAlike ? {
				target: other,
				translate: (file) => file
			} : [];
		}
		const way = path.relative(folder.path, path.resolve(home, place)).replaceAll(path.sep, "/");
		if (way.startsWith("../") && !/^(\.\.\/)*\.\.$/.test(way)) return [];
		const isHere = sharesNode || running.has(name) || [...folder.store.read().files.values()].some(({ owner }) => owner === name);
		const translate = (file) => path.relative(folder.path, path.resolve(home, place, file)).replaceAll(path.sep, "/");
		return isHere ? {
			target: other,
			translate
		} : [];
	});
}
async function claimsOn(fleet, running, isRollback) {
	const { context, folder, inheritance } = fleet;
	const claims = new Map(Array.from(inheritance.survivors, ([name, target]) => [name, { target }]));
	for (const { target, translate } of neighboursOf(fleet, running)) {
		const release = running.get(target.name);
		const entries = isRollback && !release ? folder?.store.read().files : void 0;
		for (const [name, bytes] of release?.files ?? await filesAtHead(target, context)) {
			const entry = entries?.get(translate(name));
			if (!entry || entry.owner === target.name) claims.set(translate(name), {
				target: target.name,
				bytes
			});
		}
	}
	return claims;
}
async function hasUnsettledNeighbour(fleet) {
	const { ledger, environment } = fleet.context;
	for (const { target } of neighboursOf(fleet, /* @__PURE__ */ new Map())) {
		const history = await historyOf(await ledger.read({
			target: target.name,
			environment
		}));
		if (history.unsettled.length > 0 || (await undoneUnproven(history)).length > 0) return true;
	}
	return false;
}
async function filesAtHead({ files: globs, root }, { files }) {
	return Promise.all(select(files, globs).map(async (file) => {
		const bytes = await files.bytes(file);
		return [relativeTo(root, file), Buffer.isBuffer(bytes) ? bytes : void 0];
	}));
}

export { hasUnsettledNeighbour as n, neighboursOf as r, claimsOn as t };