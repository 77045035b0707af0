// Real programs for the live tests. Each is unpacked below node_modules, so nothing is installed on the machine.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const CACHE = fileURLToPath(new URL("../../node_modules/.cache/pipegate-tools", import.meta.url));

export function runTool(command, args, options) {
  return execFileSync(command, args, { encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 28, ...options });
}

/** The folder that `install` fills, the first time that `name` is asked for. */
export function installed(name, install) {
  const folder = path.join(CACHE, name);
  if (!fs.existsSync(path.join(folder, ".complete"))) {
    fs.rmSync(folder, { recursive: true, force: true });
    fs.mkdirSync(folder, { recursive: true });
    install(folder);
    fs.writeFileSync(path.join(folder, ".complete"), "");
  }
  return folder;
}

/** Unpacks a Debian package and what it lacks, so that no service starts. Returns the variables that find its programs. */
export function debianPackage(name) {
  const folder = installed(`debian-${name}`, (into) => {
    fs.mkdirSync(path.join(into, "lists/partial"), { recursive: true });
    const own = ["-o", `Dir::State::Lists=${into}/lists`, "-o", `Dir::Cache=${into}`, "-o", "APT::Sandbox::User=root"];
    const apt = (...args) => runTool("apt-get", [...own, ...args], { cwd: into });
    apt("update");
    const lacking = apt("install", "--simulate", "--no-install-recommends", name).match(/(?<=^Inst )\S+/gm) ?? [];
    apt("download", ...new Set([name, ...lacking]));
    for (const file of fs.readdirSync(into).filter((entry) => entry.endsWith(".deb"))) {
      runTool("dpkg", ["--extract", file, "."], { cwd: into });
    }
  });
  const libraries = ["x86_64", "aarch64"].map((machine) => `${folder}/usr/lib/${machine}-linux-gnu`);
  return { PATH: `${folder}/usr/bin:${folder}/usr/sbin:${process.env.PATH}`, LD_LIBRARY_PATH: libraries.join(":") };
}

/** The path of a Go program, given as `module/path@version`. */
export function goProgram(name, module) {
  const install = (GOBIN) => runTool("go", ["install", module], { env: { ...process.env, GOBIN } });
  return path.join(installed(`go-${name}`, install), name);
}

/** The `bin` folder of a virtual environment with a PyPI package, given as `name==version`. */
export function pythonPackage(requirement) {
  const folder = installed(`python-${requirement}`, (into) => {
    runTool("python3", ["-m", "venv", into]);
    runTool(path.join(into, "bin/pip"), ["install", "--quiet", requirement]);
  });
  return path.join(folder, "bin");
}

/** Starts a server. `log()` is what it has printed; call `stop()` when done, which sends `options.killSignal` or SIGKILL. */
export function startProcess(command, args, options) {
  const child = spawn(command, args, { stdio: ["ignore", "pipe", "pipe"], ...options });
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (printed += chunk));
  const closed = once(child, "close");
  return {
    pid: child.pid,
    log: () => printed,
    async stop() {
      child.kill(options?.killSignal ?? "SIGKILL");
      await closed;
    },
  };
}
