version: 1
targets:
  support:
    kind: olo
    files: ["config/*.json"]
    root: config
    contracts:
      version: "2.x" # the config versions that the deployed worker reads
      registry: [runtime/registry.yml]
      match: exact # as the worker itself compares contract versions
