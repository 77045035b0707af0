stages:
  score:
    wdir: ..
    cmd: python -m rides.score train/models data/holdout.csv evaluate/scores.json
    deps:
      - train/models
      - data/holdout.csv
    metrics:
      - evaluate/scores.json:
          cache: false
