version: 1
targets:
  churn:
    kind: pivot
    files: ["**/pipeline.py", "**/pivot.yaml", "**/*.pvt"]
