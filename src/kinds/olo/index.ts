import { UsageError } from "../../util/errors.ts";
import type { Kind } from "../kind.ts";

export const kind: Kind = {
  rules: {},
  checks: [],
  effect: "reload",
  read() {
    throw new UsageError("This build cannot read olo files.");
  },
};
