import { Bn as withDefault, En as described, Fn as oneOf, In as oneOrMore, zn as text } from "./core-BY6_hiwC.js";

// src/systems/generic/deploy/verify-settings.ts
const verifyFields = {
	path: described("Added to each node's URL, and read with GET.", text()),
	field: described("The dotted path of the value in a JSON reply. Default: the whole reply.", text()),
	metric: described("In place of a field: a metric of a /metrics page, perhaps with labels to choose by.", text({
		pattern: /^[A-Za-z_:][\w:]*(\{.*\})?$/,
		expected: "a metric's name, such as app_config_info{job=\"a\"}"
	})),
	label: described("The metric's label that holds the value. Default: the sample's own value.", text()),
	equals: described("What the value must be: the file's SHA-256, its parsed content, or the commit. Or a count of reloads, which rises.", withDefault(oneOf("sha256", "content", "commit", "rises"), "sha256")),
	ignore: described("With content: paths that the runtime adds or rewrites.", withDefault(oneOrMore(text()), []))
};
function problemWithVerify(verify, { health }) {
	if (verify?.metric !== void 0 && verify.field !== void 0) return "`verify` takes a `field` or a `metric`, not both.";
	if (verify?.label !== void 0 && verify.metric === void 0) return "`verify.label` goes with a `metric`.";
	return health && health.path === void 0 && !health.command && !verify ? "Nothing would be checked during `health.hold`. Add `verify`, or a `path` or a `command`." : void 0;
}

export { verifyFields as n, problemWithVerify as t };