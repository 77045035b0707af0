name: pipegate
description: Check and plan pipeline changes on a pull request, prove them live on merge, and roll back on request.
branding:
  icon: git-merge
  color: green

# Every input may be empty, so that a workflow can pass on a form's fields as they are. The defaults are in the code.
inputs:
  command:
    description: >-
      plan, check, graph, deploy, rollback, freeze, unfreeze, status, history or registry. Default: plan on a pull
      request, deploy on a push to the default branch, and status on a schedule.
  config:
    description: "The config to use. Default: the nearest pipegate.yml."
  target:
    description: "Only these targets: one a line, separated by commas, or a JSON list. Default: all."
  environment:
    description: "The environment that deployments are recorded under. Default: production."
  base:
    description: "For plan: a branch, tag or commit to compare with. Default: taken from the event."
  to:
    description: "For rollback: a commit, or a runtime's own version such as v3. Default: the deployment before."
  only:
    description: "For rollback: only these components, listed like target. Default: all."
  dry-run:
    description: "For deploy and rollback: true to check and say what would happen, but touch nothing."
  force:
    description: "For deploy and rollback: true to apply although nothing changed, it is held or frozen, it has not been live in the environment before, or it needs a restart. A rollback goes on past a node that is down."
  revert:
    description: "For rollback: true to open a pull request that makes git say what is live."
  reason:
    description: "For freeze: why. Each deploy that it holds says so."
  validate:
    description: "For plan and check: true to run the targets' validate commands too. Refused on pull_request_target."
  check:
    description: "For registry: true to write nothing, and fail when the file differs from the runtime."
  comment:
    description: "false to leave the pull request without a comment."
  sarif-file:
    description: "Where to write the findings as SARIF, for code scanning. Default: nowhere."
  working-directory:
    description: "The folder to run in, from the workspace. config and sarif-file start there. Default: the workspace."
  github-token:
    description: The token for fetching commits, commenting and recording deployments.
    default: ${{ github.token }}

outputs:
  ok:
    description: true when the command passed, else false.
  changed:
    description: true when a component was added, removed, modified or renamed, a file changed that could not be checked, or a registry differed from its runtime, else false.
  breaking:
    description: true when a change breaks callers, else false.
  added:
    description: The number of components added.
  removed:
    description: The number of components removed.
  modified:
    description: The number of components modified.
  renamed:
    description: The number of components renamed.
  targets:
    description: A JSON list of target names, for a job matrix. After plan, the targets that the change affects.
  outcome:
    description: After deploy and rollback, what happened, such as deployed, unchanged or restored. Of several targets, the worst.
  report-file:
    description: The path of the JSON report.

runs:
  using: node24
  main: dist/action.js
  # In a container job, a cancellation or a step's timeout does not reach the process. This passes it on.
  post: dist/post.js
  post-if: cancelled() || failure()
