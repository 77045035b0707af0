// The configs of one folder share a ledger, and may give their targets the same names.

import { isDeepStrictEqual } from "node:util";
import type { Config } from "../../model/config.ts";
import type { Files } from "../../snapshot/files.ts";
import type { Ledger, Recorded } from "./ledger.ts";

/** Without the records of other configs. A config that has been moved, or that deploys the same files, is no other. */
export function ownLedger(ledger: Ledger, config: Config, files: Files): Ledger {
  const isOther = (file: string | undefined): boolean => file !== undefined && file !== config.file && files.has(file);
  const isOwn = ({ start }: Recorded): boolean =>
    !isOther(start.config) ||
    config.targets.some(
      (target) => target.name === start.target && isDeepStrictEqual(target.files, start.content.files),
    );
  return {
    read: async (scope) => (await ledger.read(scope)).filter(isOwn),
    recent: async (environment) => (await ledger.recent(environment)).filter(isOwn),
    // A config for each environment is a usual layout, and it is their nodes that must not be mixed up.
    search: async (query) => (await ledger.search(query)).filter((record) => !query.environment || isOwn(record)),
    freezes: async (environment) =>
      (await ledger.freezes(environment)).map((freeze) =>
        isOther(freeze.config) ? { ...freeze, all: false } : freeze,
      ),
    lock: (scope) => ledger.lock(scope),
    begin: (start) => ledger.begin(start),
    end: (id, ending) => ledger.end(id, ending),
    confirm: ledger.confirm?.bind(ledger),
    addFreeze: (freeze) => ledger.addFreeze(freeze),
  };
}
