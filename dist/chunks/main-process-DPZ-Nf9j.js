import fs from "node:fs";
import { setTimeout } from "node:timers/promises";

// src/github/action/main-process.ts
const LONGEST_WAIT_MS = 24e4;
const POLL_MS = 50;
function recordMainProcess({ GITHUB_STATE: file }) {
	const identity = file && identityOf(process.pid);
	if (identity && fs.existsSync(file)) fs.appendFileSync(file, `process=${identity}\n`);
}
async function stopMainProcess({ STATE_process: recorded = "" }, log, longestWait = LONGEST_WAIT_MS) {
	const pid = Number(/^[1-9]\d*(?= )/.exec(recorded)?.[0]);
	const isRunning = () => identityOf(pid) === recorded;
	if (!pid || !isRunning()) return;
	log("The step has ended, but pipegate is still running. Cancelling it, and waiting while it undoes any rollout.");
	try {
		process.kill(pid, "SIGTERM");
	} catch (error) {
		if (isRunning()) throw error;
	}
	for (const deadline = Date.now() + longestWait; isRunning(); await setTimeout(POLL_MS)) {
		if (Date.now() < deadline) continue;
		return log("::warning title=pipegate::pipegate did not stop in time, so nodes may differ. Run `status` to see.");
	}
	log("pipegate has stopped. The deployment's record has the outcome.");
}
function identityOf(pid) {
	try {
		if (fs.readlinkSync("/proc/self") !== String(process.pid)) return void 0;
		const stat = fs.readFileSync(`/proc/${pid}/stat`, "utf8");
		const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
		const [state, startTime] = [fields[0], fields[19]];
		if (state === "Z") return void 0;
		return [
			pid,
			startTime,
			fs.readFileSync("/proc/sys/kernel/random/boot_id", "utf8").trim(),
			fs.readlinkSync("/proc/self/ns/pid")
		].join(" ");
	} catch {
		return;
	}
}

export { stopMainProcess as n, recordMainProcess as t };