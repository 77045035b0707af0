import { inProcess, pipegate, timeOf } from "../measure.mjs";
import { commit } from "../scratch.mjs";
import { serviceFiles, startService } from "../service.mjs";

export async function* rows() {
  const { env, stop } = await startService();
  try {
    const folder = commit(serviceFiles("first"));
    const deploy = () => timeOf({ ...pipegate(folder, "deploy", /deployed, verified/), env });
    deploy();
    const own = await inProcess((round) => commit(serviceFiles(round), folder), deploy, 11);
    yield { work: "Deploy of one changed pipeline, on loopback", own };
  } finally {
    stop();
  }
}
