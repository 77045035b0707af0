version: 1
targets:
  monitoring:
    kind: prometheus
    files: ["prometheus/**"]
    root: prometheus
    server-root: /etc/prometheus
