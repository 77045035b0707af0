// The part of the GitHub stand-in that opens a pull request. Its Git data are the origin's real objects.
import { execFileSync } from "node:child_process";
import { CLEAN_ENV } from "./environment.js";

const REPO = { id: 1 };

export function pullRequestRoutes(github) {
  const git = (args, input) => {
    const env = { ...CLEAN_ENV, GIT_INDEX_FILE: github.origin.path(".git/api-index") };
    return execFileSync("git", args, { cwd: github.origin.root, env, input, stdio: "pipe" }).toString().trim();
  };
  const blobOf = (bytes) => git(["hash-object", "-w", "--stdin"], bytes);
  const tipOf = (branch) => github.origin.idOf(`refs/heads/${branch}`);
  const refused = (message) => [422, { message }];

  function createTree({ body: { base_tree: base, tree } }) {
    if (base && git(["cat-file", "-t", base]) !== "tree") return github.invalid("base_tree is not a tree");
    git(["read-tree", base ?? "--empty"]);
    const present = git(["ls-files", "-z"]).split("\0");
    const rows = [];
    for (const { path, mode, type, sha, content } of tree) {
      if (!mode || !type || (sha === undefined) === (content === undefined))
        return github.invalid(`${path} needs a mode, a type, and either sha or content`);
      if (sha === null && !present.includes(path)) return github.invalid(`${path} is not there to be deleted`);
      rows.push(sha === null ? `0 ${"0".repeat(40)}\t${path}\0` : `${mode} ${sha ?? blobOf(content)}\t${path}\0`);
    }
    git(["update-index", "-z", "--index-info"], rows.join(""));
    return [201, { sha: git(["write-tree"]) }];
  }

  function createCommit({ body: { tree, parents = [], message } }) {
    return [201, { sha: git(["commit-tree", tree, ...parents.flatMap((parent) => ["-p", parent])], message) }];
  }

  function commit(_, sha) {
    const [tree, ...parents] = git(["log", "-1", "--format=%T %P", sha]).split(" ");
    return [200, { sha, tree: { sha: tree }, parents: parents.map((parent) => ({ sha: parent })) }];
  }

  function createRef({ body: { ref, sha } }) {
    if (github.origin.idOf(ref)) return refused("Reference already exists");
    git(["update-ref", ref, sha]);
    return [201, { ref, object: { sha } }];
  }

  function list(request) {
    const { query } = request;
    const rows = [...github.pulls.values()].map(({ base, head, ...pull }) => ({
      state: pull.merged_at ? "closed" : "open",
      ...pull,
      base: { repo: REPO, ...base },
      head: { repo: REPO, ref: "topic", ...head },
    }));
    const matches = ({ state, base, head }) =>
      ["all", state].includes(query.get("state") ?? "open") &&
      [null, base.ref].includes(query.get("base")) &&
      [null, `acme:${head.ref}`].includes(query.get("head"));
    return github.page(rows.filter(matches).reverse(), request);
  }

  function create({ body: { base, head, title, body } }) {
    if (!tipOf(base) || !tipOf(head)) return github.invalid(`There is no branch ${base} or ${head}`);
    if (!title || title.length > 256 || body?.length > 65_536) return github.invalid("The title or body does not fit");
    if ([...github.pulls.values()].some((pull) => pull.state === "open" && pull.head.ref === head && !pull.head.repo))
      return refused(`A pull request already exists for acme:${head}.`);
    const number = github.nextId();
    github.pulls.set(number, {
      number,
      title,
      body,
      state: "open",
      html_url: `${github.url}/acme/config/pull/${number}`,
      user: { login: github.login },
      base: { ref: base, sha: tipOf(base) },
      head: { ref: head, sha: tipOf(head) },
    });
    return [201, github.pulls.get(number)];
  }

  return {
    "POST /git/blobs": ({ body }) => [201, { sha: blobOf(Buffer.from(body.content, body.encoding)) }],
    "POST /git/trees": createTree,
    "POST /git/commits": createCommit,
    "GET /git/commits/(\\w+)": commit,
    "POST /git/refs": createRef,
    "GET /git/ref/heads/(.+)": (_, branch) => tipOf(branch) && [200, { object: { sha: tipOf(branch) } }],
    "GET /pulls": list,
    "POST /pulls": create,
  };
}
