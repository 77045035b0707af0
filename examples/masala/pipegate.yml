version: 1
targets:
  helpdesk:
    kind: masala
    files: ["config/masala_*"]
    root: config
    contracts:
      registry: [strategies.yml]
