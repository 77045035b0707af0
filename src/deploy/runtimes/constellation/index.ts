import { UsageError } from "../../../util/errors.ts";
import type { Runtime } from "../../runtime.ts";

export const runtime: Runtime = {
  settings: {},
  kind: "constellation",
  needsUrls: () => true,
  readsOwnFiles: () => true,
  connect() {
    throw new UsageError("This build cannot deploy to constellation.");
  },
};
