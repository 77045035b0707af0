// A certificate authority that lasts for one test.
import fs from "node:fs";
import https from "node:https";
import { buffer } from "node:stream/consumers";
import { Project } from "../support/project.js";
import { runTool } from "../support/tools.js";

/** The paths of a new authority's certificate and of a pair each for a server on loopback and its client. */
export function newAuthority() {
  const folder = new Project();
  function issue(name, flags = "") {
    const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=${name}`;
    runTool("openssl", `${request} -keyout ${name}.key -out ${name}.pem${flags}`.split(" "), { cwd: folder.root });
    return { cert: folder.path(`${name}.pem`), key: folder.path(`${name}.key`) };
  }
  const ca = issue("ca").cert;
  const signed = " -CA ca.pem -CAkey ca.key -addext basicConstraints=CA:FALSE";
  const server = issue("server", `${signed} -addext subjectAltName=IP:127.0.0.1`);
  const client = issue("client", signed);
  return { ca, server, client, fetch: (url, options) => fetchWith({ ca, ...client }, url, options) };
}

/** Node's own `fetch` takes no client certificate. */
function fetchWith(paths, url, options) {
  const tls = Object.fromEntries(Object.entries(paths).map(([name, path]) => [name, fs.readFileSync(path)]));
  return new Promise((resolve, reject) => {
    const answer = (reply) => resolve(buffer(reply).then((body) => new Response(body, { status: reply.statusCode })));
    https
      .request(url, { ...options, ...tls, agent: false }, answer)
      .on("error", reject)
      .end();
  });
}
