import { At as anything, Gt as required, Ht as oneOf, Kt as text, Nt as described, Rt as map, Vt as object, qt as withDefault } from "./core-B-Ea7jLA.js";
import { t as probeFields } from "./verify-settings-DW3ezhjM.js";

// src/systems/generic/deploy/http-settings.ts
const settings = {
	reload: described("The request that makes a node reload.", required(object({
		method: withDefault(oneOf("POST", "PUT", "PATCH", "GET"), "POST"),
		path: described("Added to each node's URL. With body: file, {file} is the file's published path.", required(text())),
		body: described("Whether each file is sent as the request's body.", withDefault(oneOf("none", "file"), "none")),
		"content-type": described("Of the body. Default: by the file's extension.", text()),
		expect: described("Values that the JSON reply must have, such as { ok: true }.", map(anything))
	}))),
	verify: described("How to prove what a node runs.", object({
		...probeFields,
		path: required(probeFields.path)
	})),
	headers: described("Sent with every request. ${VAR} is expanded, and kept out of all output.", withDefault(map(text({ verbatim: true })), {}))
};

// src/systems/generic/deploy/http.ts
const runtime = {
	settings,
	needsUrls: () => true,
	readsOwnFiles: ({ reload }) => reload.body === "none",
	connect: async (link) => (await import("./http-driver-Cxxgm3F3.js")).connect(link)
};

export { runtime };