import { configOf, Project } from "../../support/project.js";

/** A repository with one Constellation target, whose pipelines are named by their paths below `p`. */
export class Pipelines extends Project {
  constructor(url, deploy = {}, { aliases = "relative-path", env } = {}) {
    const settings = { runtime: "constellation", urls: [url].flat(), timeout: "20s", interval: "10ms", ...deploy };
    super(configOf({ kind: "constellation", files: ["p/**/*.cst"], root: "p", aliases, deploy: settings }));
    this.env = env;
  }

  /** Commits the sources, given by name; null removes one. */
  edit(sources) {
    this.commit(Object.fromEntries(Object.entries(sources).map(([name, source]) => [`p/${name}.cst`, source])));
    return this;
  }

  /** The deployment that a `deploy` or a `rollback` reports. */
  async roll(...args) {
    return (await this.report(args, { env: this.env })).deployments[0];
  }

  ship(sources, ...flags) {
    return this.edit(sources).roll("deploy", ...flags);
  }
}
