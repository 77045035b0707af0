"""Keeps one city's rides, without the false starts."""
import csv
import sys
from pathlib import Path

from dvc.api import params_show

source, city, target = sys.argv[1:]
shortest = params_show("params.yaml")["shortest_ride"]
Path(target).parent.mkdir(exist_ok=True)
with open(source) as rides, open(target, "w") as kept:
    csv.writer(kept).writerows(ride for ride in csv.reader(rides) if ride[0] == city and int(ride[1]) >= shortest)
