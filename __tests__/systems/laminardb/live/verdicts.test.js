import { describe, expect, test } from "vitest";
import { OFFLINE, REFUSED, SILENT, VERDICTS } from "../verdicts.js";
import { BINARY, boot } from "./server.js";

describe.skipIf(!BINARY)("a LaminarDB server (set LAMINARDB_BIN) boots unless pipegate finds an error", () => {
  test.each(VERDICTS.filter(([, , , mark]) => mark !== OFFLINE))("%s", async (_, text, findings, mark) => {
    const { refusal } = await boot(text);
    const hasError = findings.some((finding) => finding.startsWith("error"));
    if (mark === REFUSED || (hasError && mark !== SILENT)) expect(refusal).toBeDefined();
    else expect(refusal).toBeUndefined();
  });
});
