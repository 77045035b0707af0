import { n as millisecondsOf, t as duration } from "./duration-CuCcRH3k.js";
import { Gt as required, Ht as oneOf, Kt as text, Mt as boolean, Nt as described, Ot as readSection, Ut as oneOrMore, Vt as object, an as keyOf, en as child, jt as argv, kt as variableName, ln as textOf, qt as withDefault } from "./core-B-Ea7jLA.js";
import { f as RUNTIME_NAMES, g as loadRuntime, rt as code } from "./start-D5nZVYs1.js";

// src/config/deploy.ts
const deployFields = {
	runtime: described("The protocol by which the runtime reloads.", required(oneOf(...RUNTIME_NAMES))),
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