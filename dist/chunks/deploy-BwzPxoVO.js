import { An as list, Bn as withDefault, Cn as anything, Dn as either, En as described, Fn as oneOf, In as oneOrMore, Pn as object, Qn as keyOf, Rn as required, Sn as variableName, Tn as boolean, _n as readSection, jn as map, nr as textOf, qn as child, sr as DEFAULT_TIMEOUT_MS, wn as argv, zn as text } from "./core-BY6_hiwC.js";
import { n as millisecondsOf, t as duration } from "./duration-CL-P65K0.js";
import { dt as code, f as RUNTIME_NAMES, g as loadRuntime } from "./start-BN6mBizf.js";

// src/config/deploy.ts
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const batchSize = text({
	verbatim: true,
	pattern: /^([1-9]\d*|(100|[1-9]\d?)%)$/,
	expected: "a number of nodes, or a share from 1% to 100%"
});
const deployFields = {
	runtime: described("The protocol by which the runtime reloads.", required(oneOf(...RUNTIME_NAMES))),
	urls: described("One for each node. ${VAR} is expanded when deploying.", withDefault(oneOrMore(text()), [])),
	"token-env": described("The variable that holds the bearer token for the nodes.", variableName),
	headers: described("Sent with every request. ${VAR} is expanded, and kept out of all output.", withDefault(map(text({ verbatim: true })), {})),
	tls: described("Each is a PEM file's path, or its text. ${VAR} is expanded.", object({
		ca: described("The authorities to trust, in place of the usual ones.", text()),
		cert: described("The client's certificate.", text()),
		key: described("Its private key.", text())
	})),
	proxy: described("The URL of a proxy for the nodes that NO_PROXY does not name.", text()),
	variables: described("Those whose ${NAME} in the files is filled in when deploying.", withDefault(oneOrMore(variableName), [])),
	after: described("Targets that deploy before this one.", withDefault(oneOrMore(text()), [])),
	branch: described("A branch that the Action may deploy from, in place of the default branch.", text()),
	publish: described("How the files reach the nodes. Leave it out when they are sent, or arrive by other means.", object({
		directory: described("A folder to write them to.", text({
			pattern: /\S/,
			expected: "a path"
		})),
		"in-place": described("Overwrite each file, for a watcher that misses a rename.", withDefault(boolean, false)),
		command: described("A command that delivers the files in PIPEGATE_DIR.", argv),
		"per-node": described("Run the command before each node's reload, with PIPEGATE_URL.", withDefault(boolean, false))
	})),
	restart: described("Runs for each node when a change needs a restart.", object({ command: required(argv) })),
	batch: described("Nodes at a time: a number, a share such as 25%, or a list whose last entry repeats.", withDefault(either(batchSize, list(batchSize, { least: 1 })), "1")),
	health: described("After each batch its nodes must become healthy and stay so, or the deploy is undone.", object({
		path: described("Added to each node's URL, and read with GET. A healthy node answers with 2xx.", text()),
		expect: described("Values that the JSON reply must have.", map(anything)),
		command: described("In place of a path: succeeds while the node is healthy.", argv),
		hold: described("How long they must stay healthy, and go on showing the content.", withDefault(duration, "0s"))
	})),
	timeout: described("How long a node, a request or a command may take.", withDefault(duration, `${DEFAULT_TIMEOUT_MS / 6e4}m`)),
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
	const { publish, health, tls } = written;
	const deploy = {
		runtimeName: written.runtime,
		settings: written,
		urls: written.urls,
		tokenEnv: written["token-env"],
		headers: written.headers,
		tls,
		proxy: written.proxy,
		variables: written.variables,
		after: written.after,
		branch: written.branch,
		publish: publish?.command ? {
			command: publish.command,
			perNode: publish["per-node"]
		} : publish && {
			directory: publish.directory ?? "",
			inPlace: runtime.publishesInPlace ?? publish["in-place"]
		},
		restart: written.restart?.command,
		batch: [written.batch].flat(),
		health: health && {
			...health,
			hold: millisecondsOf(health.hold)
		},
		timeout: millisecondsOf(written.timeout),
		interval: millisecondsOf(written.interval)
	};
	const complain = (key, message) => log.error("schema/value", keyOf(child(node, key) ?? node), message);
	if (runtime.kind && runtime.kind !== kindName) complain("runtime", `The runtime ${code(written.runtime)} takes a target of kind ${code(runtime.kind)}.`);
	if (deploy.urls.length === 0 && (runtime.needsUrls(written) || health?.path !== void 0)) complain("urls", "`deploy` needs `urls`, one for each node.");
	if (publish && publish.directory === void 0 === (publish.command === void 0)) complain("publish", "`publish` needs either a `directory` or a `command`.");
	if (publish?.["per-node"] && !publish.command) complain("publish", "`per-node` goes with a `command`.");
	if (health?.path !== void 0 && health.command) complain("health", "`health` takes a `path` or a `command`, not both.");
	if (health?.expect && health.path === void 0) complain("health", "`expect` goes with a `path`.");
	if (health && health.path === void 0 && !health.command && !deploy.health?.hold) complain("health", "This would check nothing. Add a `path`, a `command` or a `hold`.");
	const header = Object.keys(deploy.headers).find((name) => !HEADER_NAME.test(name));
	if (header !== void 0) complain("headers", `${code(header)} is no name of a header.`);
	if (tls?.cert === void 0 !== (tls?.key === void 0)) complain("tls", "`tls` needs both `cert` and `key`, or neither.");
	for (const key of ["timeout", "interval"]) if (deploy[key] < 1) complain(key, `${code(key)} must be at least 1ms.`);
	const problem = runtime.problemWith?.(written, deploy);
	if (problem) complain("runtime", problem);
	return deploy;
}

export { readDeploy };