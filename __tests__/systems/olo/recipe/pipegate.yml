# A set-up that needs redis-cli and is never verified. For a new one, use `runtime: olo`: see docs/systems/olo.md.
version: 1
targets:
  worker:
    kind: olo
    files: ["config/*.json"]
    root: config
    deploy:
      runtime: command
      reload:
        command: [node, write-keys.mjs]
      restart:
        # It must fail when the worker does not come up, or a bad config is never undone.
        command: [docker, compose, up, --detach, --force-recreate, --wait, olo-worker]
