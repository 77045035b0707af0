import { zn as text } from "./core-BY6_hiwC.js";

// src/syntax/duration.ts
const MILLISECONDS = {
	ms: 1,
	s: 1e3,
	m: 6e4,
	h: 36e5
};
const duration = text({
	pattern: /^(\d+(\.\d+)?(ms|s|m|h))+$/,
	expected: "a duration with a unit, such as 500ms, 30s, 5m or 1h",
	verbatim: true
});
function millisecondsOf(written) {
	return [...written.matchAll(/([\d.]+)([a-z]+)/g)].reduce((total, [, amount, unit = ""]) => total + Number(amount) * (MILLISECONDS[unit] ?? 0), 0);
}

export { millisecondsOf as n, duration as t };