import csv
from pathlib import Path
from typing import Annotated

from pivot import loaders, outputs
from pivot.pipeline import Pipeline
from pivot.stage_def import StageParams

from churn.tables import REGIONS, is_complete


class CleanParams(StageParams):
    region: str


def clean(
    params: CleanParams,
    customers: Annotated[Path, outputs.Dep("../data/customers.csv", loaders.PathOnly())],
) -> Annotated[list, outputs.Out("../data/clean.json", loaders.JSON())]:
    with customers.open() as lines:
        return [row for row in csv.DictReader(lines) if row["region"] == params.region and is_complete(row)]


pipeline = Pipeline("ingest")

for region in REGIONS:
    pipeline.register(
        clean,
        name=f"clean@{region}",
        params=CleanParams(region=region),
        out_path_overrides={"_single": f"../data/clean/{region}.json"},
    )
