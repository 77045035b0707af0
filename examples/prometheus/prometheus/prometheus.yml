global:
  scrape_interval: 30s
  evaluation_interval: 30s
  external_labels:
    region: north

rule_files:
  - /etc/prometheus/rules/*.yml

scrape_configs:
  - job_name: checkout
    scrape_interval: 15s
    static_configs:
      - targets: ["checkout-1.example.com:8080", "checkout-2.example.com:8080"]
        labels:
          team: payments
    metric_relabel_configs:
      - source_labels: [__name__]
        regex: go_gc_.*
        action: drop
