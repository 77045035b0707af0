vars:
  - ../prepare/params.yaml:cities

stages:
  fit:
    matrix:
      city: ${cities}
      model: [linear, forest]
    cmd: python -m rides.fit ${item.city} ${item.model} ${fit} --out models/${key}.pkl
    deps:
      - ../data/clean/${item.city}.csv
    outs:
      - models/${key}.pkl
