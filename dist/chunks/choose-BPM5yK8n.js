import { X as componentsOf } from "./core-B-Ea7jLA.js";
import { at as didYouMean, rt as code, ut as UsageError } from "./start-D5nZVYs1.js";

// src/deploy/rollback/choose.ts
function latestChanged(jobs) {
	const repeated = jobs.map(interruptedOrRepeated).find(Boolean);
	const changes = jobs.map((job) => (job.standing.unsettled[0] ?? job.standing.records.find(({ start }) => introduced(start, job)))?.start);
	const [latest] = changes.filter((start) => start !== void 0).sort((a, b) => Date.parse(b.time) - Date.parse(a.time));
	const commit = repeated?.replaced?.commit ?? latest?.content.commit;
	return jobs.filter((job, index) => interruptedOrRepeated(job) ?? changes[index]?.content.commit === commit);
}
function introduced({ action, commit, content }, { standing }) {
	return action === "deploy" && commit === content.commit && commit === standing.live?.start.content.commit;
}
function interruptedOrRepeated({ fleet, standing }) {
	const { run } = fleet.session;
	const [interrupted] = standing.unsettled;
	return (standing.records.find(({ start }) => start.action === "rollback" && run !== void 0 && start.run === run) ?? (interrupted?.start.action === "rollback" ? interrupted : void 0))?.start;
}
function namesIn(release) {
	return release ? componentsOf(release.reading).map(({ name }) => name) : [];
}
function unknownComponent(name, known) {
	return new UsageError(`No deployment has a component ${code(name)}.${didYouMean(name, known)}`);
}

export { unknownComponent as i, latestChanged as n, namesIn as r, interruptedOrRepeated as t };