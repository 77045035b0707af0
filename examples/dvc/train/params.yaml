fit:
  seed: 7
  folds: 5
