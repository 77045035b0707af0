import { serve } from "../../../support/loopback.js";

const CALL = "fetch(process.argv[1]).then((reply) => process.exit(Number(!reply.ok)))";

/** `restart` and `health` for `deploy`, as commands that call these functions with the worker's name. */
export async function commandsFor({ restart, isUp }, hold) {
  const url = await serve(async ({ path, query }) => {
    const name = query.get("name");
    return [(path === "/restart" ? (await restart(name)) !== false : isUp(name)) ? 200 : 500];
  });
  const command = (route) => [process.execPath, "-e", CALL, `${url}/${route}?name=\${PIPEGATE_URL}`];
  return { restart: { command: command("restart") }, health: { command: command("health"), hold } };
}
