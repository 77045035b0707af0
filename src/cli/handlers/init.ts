import { UsageError } from "../../util/errors.ts";
import type { Handler } from "../invocation.ts";

export const handle: Handler = async () => {
  throw new UsageError("This build has no init command.");
};
