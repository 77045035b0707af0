version: 1
targets:
  pipelines:
    kind: constellation
    files: ["pipelines/**/*.cst"]
    root: pipelines
    aliases: relative-path
    contracts:
      registry: [runtime/modules.yml]
    deploy:
      runtime: constellation
      urls: ["${CONSTELLATION_URL}"]
      token-env: CONSTELLATION_TOKEN
      canary: { initial-weight: 0.05, steps: [0.25, 1], window: 5m }
