import type { Kind } from "../../../model/kind.ts";
import { described, text } from "../../../syntax/shape.ts";
import { assess } from "./assess.ts";
import { detect } from "./detect.ts";
import { type Settings, scope } from "./layout.ts";
import { crossCheck, type Detail, read } from "./read.ts";
import { RULES } from "./rules.ts";

export const kind: Kind<Settings, Detail> = {
  rules: RULES,
  settings: {
    "server-root": described(
      "The folder on the server that holds the target's root, by which absolute paths in the config are found.",
      text({ pattern: /^(\/|[A-Za-z]:\/)/, expected: "an absolute path, such as /etc/prometheus" }),
    ),
  },
  checks: ["schema"],
  effect: "reload",
  secrets: ["**.tls_config.key", "**.headers", "**.proxy_connect_header", "**.http_headers.*.values"],
  detect,
  scope,
  read,
  crossCheck,
  assess,
};
