import path from "node:path";
import { cr as placementsOf, or as DEFAULT_ENVIRONMENT, ur as timeoutOf } from "./core-BY6_hiwC.js";
import { t as FILLED_IN_LATER } from "./placeholders-CC1ni7I8.js";
import { n as placeholderPattern } from "./placeholders-6oq8ScRn.js";
import { t as accessOf } from "./access-jPcoVg62.js";
import { a as releaseOf, o as sourceOf } from "./release-CbtQ0J_0.js";
import { t as validate } from "./validate-CXjlGLxi.js";

// src/deploy/validate/review.ts
const UNFILLED = "A variable there is filled in only when deploying, so the deploy decides.";
function validatorFor(reviewed, caller) {
	const { root, config, files, commit = "", environment = DEFAULT_ENVIRONMENT, only } = reviewed;
	const context = {
		...accessOf(caller, path.join(root, config.home), environment),
		config
	};
	return async (target, argv) => {
		const release = await releaseOf(target, sourceOf(target, commit), files);
		const { models, unchecked } = release.reading;
		const texts = new Map(models.map(({ source }) => [source.file, source.text]));
		const plain = [...texts.keys()].filter((file) => !unchecked?.has(file));
		const named = plain.filter((file) => only?.has(file));
		const limits = {
			signal: caller.signal,
			timeout: timeoutOf(target)
		};
		const { failures, ...result } = await validate(release, argv, named.length > 0 ? named : plain, context, limits);
		const names = placementsOf(target).flatMap(({ deploy }) => deploy?.variables ?? []);
		const isOpen = (text = "") => names.length > 0 && text.search(placeholderPattern(names)) >= 0;
		const mayBeAboutValue = ({ finding: { file, line }, suspects }) => suspects?.some((suspect) => isOpen(texts.get(suspect))) ?? isOpen(entryAt(line, texts.get(file)));
		const findings = failures.map((failure) => {
			const { finding } = failure;
			return mayBeAboutValue(failure) ? {
				...finding,
				severity: "warning",
				message: `${finding.message} ${UNFILLED}`
			} : finding;
		});
		const skipped = failures.some(mayBeAboutValue) ? FILLED_IN_LATER : result.skipped;
		return {
			...result,
			findings,
			skipped
		};
	};
}
function entryAt(line, text = "") {
	const [first = "", ...rest] = text.split("\n").slice(line - 1);
	const end = rest.findIndex((other) => /\S/.test(other) && other.search(/\S/) <= first.search(/\S/));
	return [first, ...rest.slice(0, end < 0 ? void 0 : end)].join("\n");
}

export { validatorFor };