// What keeps a run from knowing the past: git or the ledger stops answering, a commit is missing, or a record is in doubt.
import { Unavailable, UsageError } from "../../src/util/errors.ts";

export function outageOf(random, { repository }, head) {
  const kind = random.weighted({ none: 6, blip: 2, blackout: 1, missing: 2, doubt: 1 });
  const others = repository.commits.filter((commit) => commit !== head);
  if (kind === "missing") return { kind, commit: random.pick(others)?.sha };
  return kind === "none" ? undefined : { kind, at: kind === "doubt" ? random.between(1, 4) : random.between(1, 60) };
}

/** The same commits and ledger, as a run sees them in the outage. */
export function during(outage, { commits, ledger }) {
  if (!outage) return { commits, ledger };
  const { kind, at, commit } = outage;
  let reads = 0;
  const unreliable =
    (read) =>
    async (...args) => {
      reads++;
      if (kind === "blip" ? reads === at : kind === "blackout" && reads >= at)
        throw new Unavailable("There is no answer.");
      return read(...args);
    };

  let doubted;
  const seen = new Map();
  const asSeen = (record) => {
    const doubt = record.id === doubted ? "A record is in doubt." : undefined;
    const ending = doubt ? () => Promise.reject(new UsageError(doubt)) : unreliable(() => record.ending());
    if (!seen.has(record)) seen.set(record, { ...record, doubt, ending });
    return seen.get(record);
  };
  const listing = (list) =>
    unreliable(async (...args) => {
      if (kind === "doubt") doubted ??= (await ledger.recent())[at - 1]?.id ?? "none";
      return (await list(...args)).map(asSeen);
    });

  return {
    commits: {
      find: unreliable((revision) => (revision === commit ? undefined : commits.find(revision))),
      at: unreliable(commits.at),
      isAncestor: unreliable(commits.isAncestor),
    },
    ledger: {
      ...ledger,
      read: listing(ledger.read),
      recent: listing(ledger.recent),
      search: listing(ledger.search),
      freezes: unreliable(ledger.freezes),
    },
  };
}
