import { Ht as oneOf, Kt as text, Nt as described, Ut as oneOrMore, qt as withDefault } from "./core-B-Ea7jLA.js";

// src/systems/generic/deploy/verify-settings.ts
const probeFields = {
	path: described("Added to each node's URL, and read with GET.", text()),
	field: described("The dotted path of the value in a JSON reply. Default: the whole reply.", text()),
	equals: described("What the value must be: the file's SHA-256, its parsed content, or the commit.", withDefault(oneOf("sha256", "content", "commit"), "sha256")),
	ignore: described("With content: paths that the runtime adds or rewrites.", withDefault(oneOrMore(text()), []))
};

export { probeFields as t };