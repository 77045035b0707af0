import { randomBytes } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { codeOf } from "../../util/errors.ts";
import { LedgerBusy } from "./ledger.ts";

const HEARTBEAT_MS = 10_000;
const ABANDONED_AFTER_MS = 120_000;

/**
 * Each contender leaves a claim in the folder, and then looks for others. Of two that overlap, the later one always sees
 * the earlier, so no claim is ever taken over; those of dead processes are just ignored.
 */
export async function lockFolder(folder: string): Promise<() => Promise<void>> {
  const own = path.join(folder, [process.pid, randomBytes(4).toString("hex"), thisHost()].join("@"));
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(own, "");
  for (const name of fs.readdirSync(folder)) {
    const claim = path.join(folder, name);
    if (claim === own) continue;
    const isHeld = isAlive(claim);
    fs.rmSync(isHeld ? own : claim, { force: true });
    if (isHeld) throw new LedgerBusy(`Process ${name.split("@")[0]} is deploying it.`);
  }
  const heartbeat = setInterval(() => fs.utimes(own, new Date(), new Date(), () => {}), HEARTBEAT_MS).unref();
  return async () => {
    clearInterval(heartbeat);
    fs.rmSync(own, { force: true });
  };
}

/** The heartbeat covers other machines on a shared disk, and process ids that were given out again. */
function isAlive(claim: string): boolean {
  const [pid, , host] = path.basename(claim).split("@");
  const beat = fs.statSync(claim, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (Date.now() - beat > ABANDONED_AFTER_MS) return false;
  try {
    return host !== thisHost() || process.kill(Number(pid), 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

function thisHost(): string {
  return encodeURIComponent(os.hostname());
}
