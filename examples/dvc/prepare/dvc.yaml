stages:
  clean:
    foreach: ${cities}
    do:
      cmd: python clean.py ../data/rides.csv ${item} ../data/clean/${item}.csv
      deps:
        - clean.py
        - ../data/rides.csv
      params:
        - shortest_ride
      outs:
        - ../data/clean/${item}.csv

  # Scores stay comparable only while this sample stays the same.
  holdout:
    frozen: true
    cmd: tail -q -n 1000 ../data/clean/*.csv > ../data/holdout.csv
    deps:
      - ../data/clean
    outs:
      - ../data/holdout.csv
