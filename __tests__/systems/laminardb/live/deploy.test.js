import { describe, expect, test } from "vitest";
import { lookup, pipeline, sink, source } from "../files.js";
import { chain, DEPLOYED, EDITED, PAUSE, scenarios, setUp } from "../scenarios.js";
import { QUERIES } from "../verdicts.js";
import { BINARY, boot } from "./server.js";

describe.skipIf(!BINARY)("a LaminarDB server (set LAMINARDB_BIN)", () => {
  describe("without its watcher", () => scenarios(boot, false));
  describe("with its watcher", () => scenarios(boot, true));

  test("every valid query and every form of source and sink is proven live", async () => {
    const properties = `"a.b" = ["x", 0x10]\nratio = 1.0\nnote = "it's \${LEAST}"\nflag = true`;
    const watermark = '[source.watermark]\ncolumn = "ts"\nmax_out_of_orderness = "1m"\n';
    const inputs = `${source("orders", undefined, properties)}nullable = false\n${watermark}${source("refunds")}${lookup("labels")}`;
    const queries = QUERIES.map((sql, index) => pipeline(`q${index}`, sql)).join("");
    const { deploy, run } = await setUp(boot, chain({ tail: inputs }), { deploy: PAUSE });
    expect(await deploy(chain({ tail: inputs + queries }))).toMatchObject(DEPLOYED);
    const namesake = sink("q0", "q0").replace("[sink.p", 'delivery = "best_effort"\n[sink.p');
    expect(await deploy(chain({ tail: inputs.replace("1m", "2m") + queries + namesake }))).toMatchObject(DEPLOYED);
    expect(await run("deploy")).toMatchObject({ outcome: "unchanged", verified: true });
  });

  test("a join of windows deploys together with them, in whatever order the server creates the three", async () => {
    const windows = (name) =>
      pipeline(name, "SELECT id, COUNT(*) AS n FROM orders GROUP BY id, TUMBLE(ts, INTERVAL '1' MINUTE)");
    const joins = [1, 2, 3, 4].map(
      (n) =>
        windows(`l${n}`) + windows(`r${n}`) + pipeline(`j${n}`, `SELECT l.n FROM l${n} l JOIN r${n} r ON l.id = r.id`),
    );
    const { deploy } = await setUp(boot, chain({ tail: source("orders") }));
    expect(await deploy(chain({ tail: source("orders") + joins.join("") }))).toMatchObject(DEPLOYED);
  });

  test("a hundred dependents come back", async () => {
    const tail = Array.from({ length: 100 }, (_, index) => pipeline(`s${index}`, "SELECT seq FROM mid")).join("");
    const { server, deploy, streams } = await setUp(boot, chain({ tail }));
    expect(await deploy(chain({ a: EDITED, tail }))).toMatchObject(DEPLOYED);
    expect([Object.keys(await streams()).length, await server.flows("top")]).toEqual([103, true]);
  });
});
