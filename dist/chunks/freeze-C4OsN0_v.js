import { n as freezeOn, r as frozenNames, t as openContext } from "./deploy-context-BXWniYPb.js";
import { t as cameAfterRun } from "./order-D6nwlWvG.js";
import { St as UsageError, dt as code } from "./start-BN6mBizf.js";

// src/commands/freeze.ts
const LONGEST_REASON = 300;
async function setFreeze(workspace, options, caller) {
	const { action } = options;
	const reason = action === "freeze" ? reasonOf(options) : void 0;
	const context = await openContext(workspace, options, caller, { survivesBrokenConfig: true });
	const { environment, actor, run, isRerun, host, ledger, head, config } = context;
	const targets = context.targets.map(({ name }) => name);
	const [freezes, [latest]] = [await context.freezes(), await context.recentRecords()];
	const report = {
		schemaVersion: 1,
		command: action,
		ok: true,
		environment,
		targets,
		reason
	};
	const [newest] = freezes;
	if (isRerun && newest?.run !== run && freezes.some((earlier) => earlier.run === run) || freezes.some((other) => cameAfterRun(other, context))) throw new UsageError("This is a re-run, and another freeze or unfreeze came after its first attempt. Start a new run.");
	await ledger.addFreeze({
		formatVersion: 1,
		action,
		environment,
		targets,
		all: !options.targets?.length && targets.length === config.targets.filter(({ deploy }) => deploy).length,
		config: config.file,
		reason,
		commit: latest?.start.commit ?? head,
		actor,
		time: new Date(host.now()).toISOString(),
		run
	});
	const wasFrozen = freezeOn(freezes, targets) !== void 0 || frozenNames(freezes).length > 0;
	const doubts = [!latest && `This ledger has no deployment to ${code(environment)}. Check that your deploys use the same ledger and name.`, action === "unfreeze" && !wasFrozen && `Nothing was frozen in ${code(environment)}.`];
	return {
		...report,
		notices: [...context.notices, ...doubts.filter((doubt) => doubt !== false)]
	};
}
function reasonOf({ reason = "" }) {
	const text = reason.trim().replace(/\s+/g, " ");
	if (text === "") throw new UsageError("A freeze needs a `--reason`, for whoever finds a deploy held.");
	if (text.length > LONGEST_REASON) throw new UsageError(`The reason may have at most ${LONGEST_REASON} characters.`);
	return text;
}

export { setFreeze as t };