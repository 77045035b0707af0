import type { Runtime } from "../../../model/runtime.ts";
import { argv, described, object, required, type ValuesOf } from "../../../syntax/shape.ts";

const settings = {
  verify: described(
    "How to prove what a node runs.",
    object({
      command: described("Prints Masala's log, which has the hash of each config that it loads.", required(argv)),
    }),
  ),
};

export const runtime: Runtime<ValuesOf<typeof settings>> = {
  settings,
  kind: "masala",
  publishesInPlace: true,
  needsUrls: () => false,
  delivery: () => "disk",
  problemWith: ({ verify }, { publish }) =>
    verify || publish ? undefined : "This would do nothing. Add `publish` or `verify`.",

  async connect(connection) {
    const { verify } = connection.settings;
    if (!verify) return { reload: async () => "accepted" };
    return (await import("./driver.ts")).driverOf(connection, connection.command(verify.command));
  },
};
