// pipegate's verdicts against the real compiler's. Skipped unless CONSTELLATION_CLASSPATH is set.
import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ROOT } from "../../../support/project.js";
import { checkFiles } from "../../../support/review.js";
import { runTool } from "../../../support/tools.js";
import { around, DOUBTFUL, INVALID, NEWER, UNIMPORTED, VALID } from "../cases.js";
import { PRELUDE } from "../programs.js";
import { CLASSPATH, startServer } from "./server.js";

describe.skipIf(!CLASSPATH)("Constellation's compiler (needs CONSTELLATION_CLASSPATH)", () => {
  let server;
  beforeAll(async () => {
    server = await startServer();
  });
  afterAll(() => server?.stop());

  const compile = (source, name) => server.ask("/compile", { source, name });
  const all = (table) => Object.values(table).flat().map(around);
  const titled = (texts) => texts.map((text) => [text.slice(PRELUDE.length), text]);

  test("agrees on every .cst file in the project", async () => {
    const files = runTool("git", ["ls-files", "-z", "*.cst"], { cwd: ROOT }).split("\0").filter(Boolean);
    expect(files).not.toEqual([]);
    for (const file of files) {
      const source = fs.readFileSync(path.join(ROOT, file), "utf8");
      const { code, errors } = await compile(source);
      expect(code === 200, `${file}: ${errors}`).toBe((await checkFiles({ "a.cst": source })).ok);
    }
  });

  test.each(titled([...VALID, ...all(DOUBTFUL)]))("accepts %j", async (_, source) => {
    expect(await compile(source)).toMatchObject({ code: 200, errors: [] });
  });

  test.each(titled([...all(INVALID), ...UNIMPORTED]))("refuses %j", async (_, source) => {
    expect([400, 500]).toContain((await compile(source)).code);
  });

  test("has all of the newer syntax, or none of it", async () => {
    const verdicts = await Promise.all(NEWER.map(async (source) => (await compile(source)).code === 200));
    expect(verdicts).toEqual(NEWER.map(() => verdicts[0]));
  });

  test.each(["", "in x: Int", "\ufeffin x: Int\nout x"])("refuses %j", async (source) => {
    expect((await compile(source)).code).toBe(400);
  });

  test.each([
    ["in x: Int\ny = x + x\nout y", { x: 1 }, false],
    ["in x: Int\ny = { v: x }.v + x\nout y", { x: 1 }, true],
    ["in x: Int\ny = x * 1.5\nout y", { x: 1 }, false],
    ["in x: Int\nout x", { x: 1, ignored: 2 }, true],
    ["in x: Int\nin maybe: Optional<Int>\nout x", { x: 1 }, false],
  ])("%j with the inputs %j gives a result: %s", async (source, inputs, givesResult) => {
    expect((await compile(source, "probe")).code).toBe(200);
    const { outputs } = await server.ask("/execute", { ref: "probe", inputs });
    expect(Object.keys(outputs).length > 0).toBe(givesResult);
  });
});
