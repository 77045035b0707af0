import { isIPv4, isIPv6 } from "node:net";
import type { FindingLog } from "../../../../syntax/finding.ts";
import { child, entriesOf, itemsOf, keyOf, type Node } from "../../../../syntax/node.ts";
import { code } from "../../../../util/words.ts";
import { known, namedIn, phraseOf, STAND_IN } from "../toml/values.ts";
import { checkChoice } from "./choice.ts";
import { given } from "./premises.ts";

const SHORTEST_TOKEN = 8;
const SHORTEST_PASSWORD = 12;

/** `[server]`: its listeners and their credentials. */
export function checkServer(server: Node | undefined, log: FindingLog): void {
  for (const key of ["bind", "pgwire_bind"]) {
    const address = known(child(server, key));
    if (address === undefined || hostOf(address)) continue;
    const message = `${code(key)} must be an IP address and a port, such as \`127.0.0.1:8080\` or \`[::1]:8080\`. The server resolves no names.`;
    log.error("laminardb/address", child(server, key), message);
  }
  const token = known(child(server, "console_token"));
  if (token !== undefined && [...token].length < SHORTEST_TOKEN) {
    const message = `The console token is too short. Give it at least ${SHORTEST_TOKEN} characters.`;
    log.error("laminardb/credentials", child(server, "console_token"), message);
  }
  for (const origin of itemsOf(child(server, "console_cors_allowed_origins"))) {
    if (/[^\t\x20-\x7e\x80-\uffff]/.test(known(origin) ?? "")) {
      log.error("schema/value", origin, "This origin has a control character, which no header can hold. Remove it.");
    }
  }
  checkUsers(server, log);
  checkExposure(server, log);
  checkTls(server, log);
}

function hostOf(address: string): string | undefined {
  const [, v6, v4, port] = /^(?:\[([^\]%]+)(?:%\d+)?\]|([\d.]+)):(\d+)$/.exec(address) ?? [];
  return Number(port) <= 65_535 && (v6 ? isIPv6(v6) : isIPv4(v4 ?? "")) ? (v6 ?? v4) : undefined;
}

function checkUsers(server: Node | undefined, log: FindingLog): void {
  for (const { name, at, value } of namedIn(child(server, "pgwire_users"))) {
    if (name === "") log.error("laminardb/credentials", at, "This pgwire user has no name. Give it one.");
    const password = known(value);
    if (password === undefined) continue;
    if (password.startsWith("md5") && !/^md5[\da-f]{32}$/.test(password)) {
      const message = `The password of ${code(name)} is taken for a hash because of how it starts. A hash must go on with 32 lower-case hex digits.`;
      log.error("laminardb/credentials", value, message);
    } else if ([...password].length < SHORTEST_PASSWORD) {
      const message = `The password of ${code(name)} is too short. Give it at least ${SHORTEST_PASSWORD} characters.`;
      log.error("laminardb/credentials", value, message);
    }
  }
}

function checkExposure(server: Node | undefined, log: FindingLog): void {
  const bind = child(server, "pgwire_bind");
  const host = hostOf(known(bind) ?? "");
  if (!host || /^127\.|^[0:]+:0*1$/.test(host)) return;
  const users = child(server, "pgwire_users");
  const hasUsers = entriesOf(users).size > 0 || users?.tag === STAND_IN;
  const allowsRemote = child(server, "pgwire_allow_remote");
  if (hasUsers && known(allowsRemote) !== "false") return;
  const message =
    "The server does not boot with pgwire open to other hosts, unless `pgwire_users` has a user and `pgwire_allow_remote` is true. Set both, or bind it to `127.0.0.1`.";
  given(log, bind, hasUsers ? allowsRemote : undefined).error("laminardb/address", bind, message);
}

function checkTls(server: Node | undefined, log: FindingLog): void {
  checkChoice(phraseOf(child(server, "pgwire_tls_min_version")), "TLS version", ["1.2", "1.3"], log);
  const [cert, key, authority] = ["cert", "key", "client_ca"].map((part) => child(server, `pgwire_tls_${part}`));
  const given = cert ?? key ?? authority;
  if (given && !(cert && key)) {
    const message =
      "TLS for pgwire needs both `pgwire_tls_cert` and `pgwire_tls_key`. Set both, or no TLS file at all.";
    log.error("laminardb/tls", keyOf(given), message);
  }
}
