import { n as millisecondsOf, t as duration } from "./duration-Cgh3bKTJ.js";
import { Ct as argv, Ft as oneOrMore, Kt as child, Lt as required, Nt as object, Pt as oneOf, Rt as text, Tt as described, Zt as keyOf, bt as readSection, tn as textOf, wt as boolean, xt as variableName, zt as withDefault } from "./core-Cv597jHQ.js";
import { Z as code } from "./start-DHjg1DnX.js";

// src/deploy/runtimes/index.ts
const RUNTIMES = {
	constellation: () => import("./constellation-BzkCKaic.js"),
	laminardb: () => import("./laminardb-1yRiAiEQ.js"),
	prometheus: () => import("./prometheus-ziB4OfFJ.js"),
	http: () => import("./http-9FKmlyKz.js"),
	command: () => import("./command-7t9e1aSE.js")
};
async function loadRuntime(name) {
	return Object.hasOwn(RUNTIMES, name) ? (await RUNTIMES[name]?.())?.runtime : void 0;
}

// src/config/deploy.ts
const deployFields = {
	runtime: described("The protocol by which the runtime reloads.", required(oneOf(...Object.keys(RUNTIMES)))),
	urls: described("One for each node. ${VAR} is expanded when deploying.", withDefault(oneOrMore(text()), [])),
	"token-env": described("The variable that holds the bearer token for the nodes.", variableName),
	after: described("Targets that deploy before this one.", withDefault(oneOrMore(text()), [])),
	branch: described("A branch that the Action may deploy from, in place of the default branch.", text()),
	publish: described("How the files reach the nodes. Leave it out when they are sent, or arrive by other means.", object({
		directory: described("A folder to write them to.", text({
			pattern: /\S/,
			expected: "a path"
		})),
		"in-place": described("Overwrite each file, for a watcher that misses a rename.", withDefault(boolean, false)),
		command: described("A command that delivers the files in PIPEGATE_DIR.", argv)
	})),
	restart: described("Runs for each node when a change needs a restart.", object({ command: required(argv) })),
	timeout: described("How long a node, a request or a command may take.", withDefault(duration, "3m")),
	interval: described("The wait between two looks at a node.", withDefault(duration, "2s"))
};
async function readDeploy(node, kindName, log, path) {
	const runtime = await loadRuntime(textOf(child(node, "runtime")) ?? "");
	const shape = object({
		...deployFields,
		...runtime?.settings
	}, { open: !runtime });
	const written = readSection(node, shape, log, path);
	if (!written || !runtime) return void 0;
	const { publish } = written;
	const deploy = {
		runtimeName: written.runtime,
		runtime,
		settings: written,
		urls: written.urls,
		tokenEnv: written["token-env"],
		after: written.after,
		branch: written.branch,
		publish: publish?.command ? { command: publish.command } : publish && {
			directory: publish.directory ?? "",
			inPlace: publish["in-place"]
		},
		restart: written.restart?.command,
		timeout: millisecondsOf(written.timeout),
		interval: millisecondsOf(written.interval)
	};
	const complain = (key, message) => log.error("schema/value", keyOf(child(node, key) ?? node), message);
	if (runtime.kind && runtime.kind !== kindName) complain("runtime", `The runtime ${code(written.runtime)} takes a target of kind ${code(runtime.kind)}.`);
	if (deploy.urls.length === 0 && runtime.needsUrls(written)) complain("urls", "`deploy` needs `urls`, one for each node.");
	if (publish && publish.directory === void 0 === (publish.command === void 0)) complain("publish", "`publish` needs either a `directory` or a `command`.");
	for (const key of ["timeout", "interval"]) if (deploy[key] < 1) complain(key, `${code(key)} must be at least 1ms.`);
	const problem = runtime.problemWith?.(written, deploy);
	if (problem) complain("runtime", problem);
	return deploy;
}

export { readDeploy };