import type { Release } from "../../../model/release.ts";
import type { Runtime } from "../../../model/runtime.ts";
import { argv, described, object, required, type ValuesOf } from "../../../syntax/shape.ts";
import { problemWithVerify, verifyFields } from "./verify-settings.ts";

const settings = {
  reload: described(
    "Runs for each node. Leave it out for a runtime that watches its files.",
    object({ command: required(argv) }),
  ),
  verify: described(
    "How to prove what a node runs.",
    object({ ...verifyFields, command: described("Prints the reply, in place of a path.", argv) }),
  ),
};
type Settings = ValuesOf<typeof settings>;

export const runtime: Runtime<Settings> = {
  settings,
  needsUrls: ({ verify }) => verify?.path !== undefined,
  // A reload command gets the files in PIPEGATE_DIR, so it may well deliver them.
  delivery: ({ reload }) => (reload ? "command" : "disk"),

  problemWith({ reload, verify }, deploy) {
    if (verify && (verify.path === undefined) === (verify.command === undefined))
      return "`verify` needs either a `path` or a `command`.";
    return reload || verify || deploy.publish || deploy.restart
      ? problemWithVerify(verify, deploy)
      : "This would do nothing. Add `publish`, `reload`, `restart` or `verify`.";
  },

  async connect({ settings: { reload, verify }, command, http }) {
    const { verifier } = await import("./verify.ts");
    const signal = reload && command(reload.command);
    const ask = verify?.command
      ? command(verify.command)
      : async (_release: Release) => (await http.get(verify?.path ?? "")).orThrow().bytes;
    return {
      async reload({ to }) {
        await signal?.(to);
        return "accepted";
      },
      ...(verify && verifier(verify, ask)),
    };
  },
};
