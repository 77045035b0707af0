version: 1
targets:
  ml:
    kind: dvc
    files: ["**/dvc.yaml", "**/*.dvc"]
