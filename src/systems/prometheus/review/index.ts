import type { Kind } from "../../../model/kind.ts";
import { described, text } from "../../../syntax/shape.ts";
import { assess } from "./assess.ts";
import { crossCheck } from "./cross-check.ts";
import { detect } from "./detect.ts";
import type { Settings } from "./layout.ts";
import { altered, type Detail } from "./links.ts";
import { read } from "./read.ts";
import { resembles } from "./recognise.ts";
import { RULES } from "./rules.ts";
import { related, scope } from "./scope.ts";

export const kind: Kind<Settings, Detail> = {
  rules: RULES,
  settings: {
    "server-root": described(
      "The folder on the server that holds the target's root, by which absolute paths in the config are found.",
      text({ pattern: /^(\/|[A-Za-z]:\/)/, expected: "an absolute path, such as /etc/prometheus" }),
    ),
  },
  checks: ["schema"],
  links: "readers",
  effect: "reload",
  secrets: ["**.tls_config.key", "**.headers", "**.proxy_connect_header", "**.http_headers.*.values"],
  detect,
  resembles,
  scope,
  related,
  read,
  crossCheck,
  assess,
  altered,
};
