import { Bn as withDefault, Cn as anything, En as described, Fn as oneOf, Pn as object, Rn as required, jn as map, zn as text } from "./core-BY6_hiwC.js";
import { n as verifyFields, t as problemWithVerify } from "./verify-settings-EVmhZZLs.js";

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
		...verifyFields,
		path: required(verifyFields.path)
	}))
};

// src/systems/generic/deploy/http.ts
const runtime = {
	settings,
	needsUrls: () => true,
	delivery: ({ reload }) => reload.body === "none" ? "disk" : "sent",
	problemWith: ({ verify }, deploy) => problemWithVerify(verify, deploy),
	connect: async (connection) => (await import("./http-driver-BW3bnt0-.js")).connect(connection)
};

export { runtime };