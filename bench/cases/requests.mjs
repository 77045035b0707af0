import path from "node:path";
import { startGitHub } from "../github.mjs";
import { commit, write } from "../scratch.mjs";

export async function* rows() {
  const [many, few] = [await costs(30), await costs(3)];
  for (const [work, own] of Object.entries(many)) yield { work, own, against: "Among 3", other: few[work] };
}

async function costs(count) {
  const live = write({});
  const names = Array.from({ length: count }, (_, index) => `t${index}`);
  const targets = names.map((name) => {
    const deploy = { runtime: "command", publish: { directory: path.join(live, name) }, reload: { command: ["true"] } };
    return [name, { kind: "generic", files: [`${name}/*`], root: name, deploy }];
  });
  const files = Object.fromEntries(names.map((name) => [`${name}/app.yml`, "n: 0"]));
  const origin = commit({ "pipegate.yml": { targets: Object.fromEntries(targets) }, ...files });
  const github = await startGitHub(origin);
  const push = (change, prints) => commit(change, origin) && github.run("deploy", prints);
  const change = (n) => push({ [`t${n % count}/app.yml`]: `n: ${n}` }, /: deployed/);
  try {
    const first = await github.run("deploy", /: deployed/);
    const second = await change(1);
    // Enough for the first deploy to have left the latest page of the ledger.
    for (let n = 2; n < 40; n++) await change(n);
    return {
      "Requests: a push that changes one of 30 targets": await change(40),
      "Requests: one that changes none": await push({ "README.md": "Hello" }, /: unchanged/),
      "Requests: a drift check": await github.run("status", /: unverified/),
      "Requests: a rollback that names no target": await github.run("rollback", /: deployed/),
      "Requests: the first deploy of all 30": first,
      "Requests: the push after that": second,
    };
  } finally {
    github.stop();
  }
}
