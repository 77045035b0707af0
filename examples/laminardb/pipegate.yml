version: 1
targets:
  payments:
    kind: laminardb
    files: [laminardb.toml]
