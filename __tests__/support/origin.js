// A clone's connections to its origin, and the kinds of clone that lack files.
import { pathToFileURL } from "node:url";
import { initRepository } from "./git.js";
import { Project } from "./project.js";

/** Drops the connections numbered `from` to `to`, and returns a function that counts them all. */
export function watchOrigin(clone, from = 0, to = from) {
  const folder = new Project({ count: "0\n" });
  const script = [
    `read n < "${folder.path("count")}"; n=$((n + 1)); echo $n > "${folder.path("count")}"`,
    `[ $n -ge ${from} ] && [ $n -le ${Math.min(to, 1e6)} ] && exit 128`,
    'exec git upload-pack "$@"',
  ];
  clone.git("config", "remote.origin.uploadpack", `sh "${folder.write({ script: script.join("\n") }).path("script")}"`);
  return () => Number(folder.read("count"));
}

/** What actions/checkout leaves for `sparse-checkout`: one commit, with only the files at the top. */
export function sparseCheckout(origin, sha, filter = "blob:none") {
  const clone = new Project();
  origin.git("config", "uploadpack.allowFilter", "true");
  initRepository(clone.root, pathToFileURL(origin.root).href);
  clone.git("fetch", "--quiet", "--no-tags", `--filter=${filter}`, "--depth=1", "origin", sha);
  // An old git does not make the folder for this file.
  clone.write({ ".git/info/sparse-checkout": "" }).git("sparse-checkout", "init", "--cone");
  clone.git("sparse-checkout", "set", "none");
  clone.git("checkout", "--quiet", "--detach", sha);
  return clone;
}
