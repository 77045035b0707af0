import { Bn as withDefault, En as described, In as oneOrMore, Rn as required, zn as text } from "./core-BY6_hiwC.js";
import { L as unique, St as UsageError, dt as code } from "./start-BN6mBizf.js";

// src/systems/olo/deploy/settings.ts
const settings = {
	redis: described("The URL of the Redis that the workers read. ${VAR} is expanded when deploying.", required(text())),
	queues: described("The workers' OLO_QUEUE. A variable may hold several.", required(oneOrMore(text(), 1))),
	workers: described("A name for each worker that reads those queues, which its commands get as PIPEGATE_URL.", withDefault(oneOrMore(text()), [])),
	key: described("For workers with an OLO_CONFIG_KEY_PREFIX or an OLO_CONFIG_VERSION of their own.", withDefault(text({
		pattern: /<queue>/,
		expected: "text with `<queue>` in it"
	}), "<tenant>:olo:kernel:config:<queue>:1.0"))
};
function layoutOf(written, expand) {
	function names(key) {
		const found = written[key].flatMap((entry) => expand(entry).split(",")).flatMap((name) => name.trim() || []);
		if (found.length === 0 && written[key].length > 0) throw new UsageError(`The ${code(key)} are all empty.`);
		return unique(found);
	}
	return {
		key: expand(written.key),
		queues: names("queues").sort(),
		workers: names("workers")
	};
}
function problemWith(_, { restart, urls, batch, proxy }) {
	if (!restart) return "A worker reads its config only as it starts. Add `restart.command`.";
	if (urls.length > 0) return "A worker has no URL. Name each under `workers`, and leave `urls` out.";
	if (proxy) return "Redis cannot be reached through a `proxy`. Leave it out.";
	if (batch.every((size) => size === "1")) return void 0;
	return "Only workers that start one at a time can be told apart. Leave `batch` out.";
}

export { problemWith as n, settings as r, layoutOf as t };