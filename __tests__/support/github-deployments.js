// The Deployments part of the GitHub stand-in, with the defaults that trap the unwary.

export function deploymentRoutes(github) {
  const stamp = () => ({ id: github.nextId(), creator: { login: github.login }, created_at: new Date().toISOString() });
  const deployment = (id) => github.deployments.find((candidate) => candidate.id === Number(id));

  function create({ body }) {
    if (!/^[\da-f]{40}$/.test(body.ref)) return github.invalid(`No ref found for: ${body.ref}`);
    if (body.auto_merge !== false) return [202, { message: "Auto-merged main into the ref on deployment." }];
    if (body.required_contexts?.length !== 0) return [409, { message: "Conflict: Commit status checks failed." }];
    const created = { task: "deploy", environment: "production", ...body, ...stamp(), sha: body.ref };
    github.deployments.unshift({ ...created, statuses: [] });
    return [201, created];
  }

  function list(request) {
    const matches = (row) =>
      ["sha", "task", "environment"].every((key) => [null, row[key]].includes(request.query.get(key)));
    const rows = github.deployments.filter(matches).map(({ statuses, ...row }) => row);
    return github.page(rows, request);
  }

  function addStatus({ body }, id) {
    const owner = deployment(id);
    if (!owner) return undefined;
    if (body.description?.length > 140) return github.invalid("description is too long (maximum is 140 characters)");
    owner.statuses.unshift({ ...body, ...stamp() });
    if (body.state === "success" && body.auto_inactive !== false && owner.environment !== "production") {
      for (const { id: other, environment, statuses } of github.deployments) {
        const isLive = environment === owner.environment && statuses[0]?.state === "success";
        if (isLive && other < owner.id) statuses.unshift({ state: "inactive", ...stamp() });
      }
    }
    return [201, owner.statuses[0]];
  }

  return {
    "POST /deployments": create,
    "GET /deployments": list,
    "POST /deployments/(\\d+)/statuses": addStatus,
    "GET /deployments/(\\d+)/statuses": (request, id) =>
      deployment(id) && github.page(deployment(id).statuses, request),
  };
}
