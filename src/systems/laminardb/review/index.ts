import type { Kind } from "../../../model/kind.ts";
import { assess } from "./assess.ts";
import { checkCalls } from "./checks/options.ts";
import type { Detail } from "./components.ts";
import { canonicalId } from "./connectors/stock.ts";
import { detect, resembles } from "./detect.ts";
import { rules } from "./rules.ts";

export const kind: Kind<unknown, Detail> = {
  rules,
  checks: ["schema", "plugins"],
  links: "names",
  effect: "reload",
  secrets: ["server.pgwire_users"],
  canonicalId,
  detect,
  resembles,
  assess,
  checkCalls,

  async read(file, { files }) {
    // Any TOML file in a repository loads this module, and few of them are the server's.
    const { readConfig } = await import("./read.ts");
    return readConfig(await files.text(file));
  },
};
