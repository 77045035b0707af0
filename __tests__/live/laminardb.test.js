import { describe } from "vitest";
import { scenarios } from "../runtimes/laminardb-scenarios.js";
import { BINARY, boot } from "./laminardb-server.js";

describe.skipIf(!BINARY)("a LaminarDB server (set LAMINARDB_BIN)", () => {
  describe("without its watcher", () => scenarios(boot, false));
  describe("with its watcher", () => scenarios(boot, true));
});
