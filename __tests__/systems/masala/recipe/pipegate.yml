version: 1
targets:
  domains:
    kind: masala
    files: [config/masala_domains.yaml]
    root: config
    deploy:
      runtime: command
      # Masala's watcher sees a write to the file, but not a rename onto it.
      publish: { directory: "${MASALA_CONFIG_PATH}", in-place: true }
      timeout: 30s
      # Remove the # below to prove each reload by Masala's log.
      # verify: { command: [node, loaded-hash.mjs, docker, compose, logs, masala] }
  settings:
    kind: masala
    files: [config/masala_config.json]
    root: config
    deploy:
      runtime: command
      after: [domains]
      publish: { directory: "${MASALA_CONFIG_PATH}" }
      restart:
        command: [docker, compose, up, --detach, --force-recreate, --wait, masala]
