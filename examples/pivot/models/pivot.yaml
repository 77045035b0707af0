stages:
  train:
    python: churn.training.train
    matrix:
      model:
        linear:
        tree:
          params:
            epochs: 30
      region: [eu, us]
    deps:
      rows: ../data/clean/${region}.json
      config: configs/${model}.yaml
    outs:
      model: trained/${model}_${region}.json
    metrics:
      scores: scores/${model}_${region}.json
