train:
  seed: 7
train@tree_eu:
  epochs: 40
