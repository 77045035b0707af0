groups:
  - name: checkout
    rules:
      - record: job:checkout_errors:ratio5m
        expr: |
          sum by (job) (rate(checkout_requests_total{status="error"}[5m]))
          / sum by (job) (rate(checkout_requests_total[5m]))
      - alert: CheckoutFailing
        expr: job:checkout_errors:ratio5m > 0.02
        for: 10m
        labels:
          severity: page
        annotations:
          summary: "{{ $value | humanizePercentage }} of checkouts fail."
