// Holds what pipegate said and did against the promises. It knows the world and the JSON reports, and none of the source.
import { ForeignFiles } from "./judge-files.js";
import { Guards } from "./judge-guards.js";
import { Holds } from "./judge-holds.js";
import { demand, differenceOf } from "./promises.js";
import { folderOf, mainFileOf } from "./repository.js";

const TOUCHES_NOTHING = ["refused", "restart-required", "skipped", "superseded", "unchanged", "held"];

export class Judge {
  #files;
  #holds;
  #guards;
  /** The folders of the targets whose last run was cut off or failed, after it had acted. */
  #unfinished = new Set();
  /** What was called verified in the last run, and must still be so when every load has landed. */
  #claims = [];
  #hasMissedCommit = false;

  constructor(world) {
    this.world = world;
    this.#files = new ForeignFiles(world);
    this.#guards = new Guards(world);
    this.#holds = new Holds(world, this.#guards);
  }

  placed(name, text) {
    this.#files.placed(name, text);
  }

  edited(name, text) {
    this.#files.edited(name, text);
  }

  froze(report) {
    this.#guards.froze(report);
  }

  begin() {
    const { nodes, clock } = this.world;
    for (const node of nodes) node.loads = [];
    return {
      time: clock.now,
      inPlace: this.#files.inPlace(),
      nodes: nodes.map(({ loaded, isWell, sickAt, isLoading }) => ({ loaded, isWell: isWell && !sickAt, isLoading })),
    };
  }

  ran(request, result, before) {
    const { report, error, actedAt } = result;
    const deployments = report?.deployments ?? [];
    this.#claims = [];
    this.#hasMissedCommit ||= request.outage?.commit !== undefined;
    if (error) demand("no report is untrue", actedAt === undefined, "it gave a usage error after it had acted");
    if (request.command === "status") this.#status(report);
    else demand("no report is untrue", !report?.ok || deployments.length > 0, "it is green, and did nothing");
    const isIdle = report && deployments.every(({ outcome }) => TOUCHES_NOTHING.includes(outcome));
    if (isIdle && !this.#holds.isRollbackOpen) demand("no report is untrue", !actedAt, "it acted, and says otherwise");
    for (const deployment of deployments) this.#deployment(deployment, request, result, before);
    this.#files.ran(request, deployments, before.inPlace);
    this.#holds.ran(request, result);
    this.#guards.ran(request, result);

    // Of several targets, nothing says which ones a killed run finished.
    const { folders } = this.world.setup;
    if (!report && actedAt) this.#unfinished = new Set(folders.length === 1 ? folders : []);
    for (const { target, outcome } of deployments) {
      if (outcome === "failed" && actedAt) this.#unfinished.add(folderOf(target));
      if (["deployed", "restored", "held"].includes(outcome)) this.#unfinished.delete(folderOf(target));
    }
  }

  settled() {
    for (const { node, holds, claim } of this.#claims) {
      const difference = holds(node.loaded);
      demand("no report is untrue", !difference, `${claim}, but a load landed afterwards, and ${difference}`);
    }
  }

  converged(report) {
    const { nodes, repository, setup, clock } = this.world;
    clock.pass(60_000);
    demand("the next run converges", report?.ok, "it failed");
    for (const { target, verified } of report.deployments) {
      const content = repository.contentOf(target, repository.head.sha);
      for (const { loaded, url } of nodes) {
        // Nothing removes a file that was sent, and nothing shows drift on a node that shows nothing.
        const isBlind = setup.verify === "none" || (setup.verify === "content" && !verified);
        const difference = differenceOf(loaded, content, setup.delivery === "sent" ? [] : this.#namesOf(target));
        demand(
          "the next run converges",
          !difference || (isBlind && !this.#wasApplied(report, target)),
          `${url} ${difference}`,
        );
      }
      const canProve =
        setup.verify === "sha256" && setup.delivery !== "sent" && setup.canRestart && setup.loading !== "background";
      // What a run could not prove for want of a commit stays unproven until a deploy has something to show.
      demand("the next run converges", verified || !canProve || this.#hasMissedCommit, `${target} is unverified`);
    }
  }

  #wasApplied({ deployments }, name) {
    return (
      deployments.some(({ target, outcome }) => target === name && outcome === "deployed") &&
      this.world.setup.delivery !== "sent"
    );
  }

  #deployment(deployment, request, { report, actedAt, deadBeforehand }, before) {
    const { nodes, repository, setup } = this.world;
    const { target, outcome, verified, from, to } = deployment;
    const [oldContent, newContent] = [from, to].map((sha) => repository.contentOf(target, sha));
    const names = this.#namesOf(target);
    const isUnfinished = this.#unfinished.has(folderOf(target));
    // A node that dies of a later target's files does not make this one's report untrue.
    const isLastToAct = report.deployments
      .slice(report.deployments.indexOf(deployment) + 1)
      .every((later) => TOUCHES_NOTHING.includes(later.outcome));
    demand("no report is untrue", outcome !== "superseded" || !isUnfinished, "it is green over an unfinished run");
    demand("no report is untrue", !verified || deployment.nodes.every((node) => node.verified), "a node is unverified");

    for (const [index, node] of nodes.entries()) {
      const { runs, verified: isProven } = deployment.nodes[index];
      const was = before.nodes[index];
      const claim = `${target} is ${outcome}, and ${node.url} verified as ${runs}`;
      const asBefore = Object.fromEntries(Object.entries(was.loaded).filter(([name]) => names.includes(name)));
      const mayBeAsBefore = runs === "old" && (!isUnfinished || setup.folders.length > 1);
      const holds = (loaded) => {
        const difference = differenceOf(loaded, (runs === "new" ? newContent : oldContent) ?? {}, names);
        return mayBeAsBefore && !differenceOf(loaded, asBefore, names) ? undefined : difference;
      };
      if (isProven) {
        demand("no report is untrue", !holds(node.loaded), `${claim}, but it ${holds(node.loaded)}`);
        const wasDead = node.diedAt < (outcome === "unchanged" ? before.time : actedAt) && isLastToAct;
        demand("no report is untrue", !wasDead, `${claim}, but it was dead`);
        this.#claims.push({ node, holds, claim });
      }
      if (isProven && runs === "new" && setup.canRestart && node.isUp) {
        const portOf = (files) => /^port: .*/m.exec(files[mainFileOf(folderOf(target))])?.[0];
        demand(
          "no report is untrue",
          portOf(node.startedWith) === portOf(newContent),
          `${claim}, but missed a restart`,
        );
      }
      if (outcome === "deployed" && setup.delivery !== "sent" && isLastToAct) {
        const difference = differenceOf(this.world.filesOf(node), newContent, names);
        demand("no report is untrue", !difference, `${target} is deployed, but the disk of ${node.url} ${difference}`);
      }
      const isForcedRollback = request.command === "rollback" && request.options.force;
      const wasWell = was.isWell && node !== deadBeforehand;
      if (outcome === "deployed" && verified && setup.hasHealth && wasWell && !isForcedRollback && node.isUp) {
        const isItsFault = JSON.stringify(newContent).includes("leak");
        demand("a bad config never replaces a working one", !(node.sickAt && isItsFault), `${node.url} falls sick`);
      }
      if (isForcedRollback && newContent && !TOUCHES_NOTHING.includes(outcome) && !was.isLoading) {
        const hasIt = (loaded) => !differenceOf(loaded, newContent, []);
        const gaveItUp = node.loads.some(hasIt) && !hasIt(node.loaded);
        demand("in an incident it helps", !gaveItUp, `${node.url} took the forced rollback, and lost it again`);
      }
    }
  }

  #status(report) {
    for (const { target, live, nodes, state: overall } of report?.targets ?? []) {
      const content = this.world.repository.contentOf(target, live?.commit);
      const isGreen = overall === "live" || overall === "unverified";
      demand("no report is untrue", !isGreen || !this.#unfinished.has(folderOf(target)), "it hides an unfinished run");
      for (const [index, { state, url }] of nodes.entries()) {
        const node = this.world.nodes[index];
        // A load landed while it was looked at, so either answer may have been true.
        if (node.loads.length > 0) continue;
        const difference = differenceOf(node.loaded, content, this.#namesOf(target));
        if (state === "live") demand("no report is untrue", !difference, `${url} is called live, but ${difference}`);
        if (state === "drifted") demand("no report is untrue", difference, `${url} is called drifted, and is not`);
      }
    }
  }

  /** The files that only this target has ever had, so that it alone answers for their being gone. */
  #namesOf(target) {
    const namesIn = (isOwn) =>
      this.world.repository.commits.flatMap(({ contents }) =>
        Object.entries(contents).flatMap(([folder, files]) =>
          (folder === folderOf(target)) === isOwn ? Object.keys(files) : [],
        ),
      );
    const others = new Set(namesIn(false));
    return [...new Set(namesIn(true))].filter((name) => !others.has(name));
  }
}
