// src/deploy/result.ts
const OUTCOMES = [
	"deployed",
	"planned",
	"unchanged",
	"superseded",
	"held",
	"refused",
	"restart-required",
	"restored",
	"failed",
	"skipped"
];
function isSuccess(outcome) {
	return [
		"deployed",
		"planned",
		"unchanged",
		"superseded"
	].includes(outcome);
}

export { isSuccess as n, OUTCOMES as t };