from typing import Annotated

from pivot import loaders, outputs
from pivot.pipeline import Pipeline

from churn.tables import REGIONS

SCORES = [f"../models/scores/{model}_{region}.json" for model in ("linear", "tree") for region in REGIONS]


def summarise(
    scores: Annotated[list, outputs.Dep(SCORES, loaders.JSON())],
) -> Annotated[dict, outputs.Metric("summary.json")]:
    return {"best": max(score["accuracy"] for score in scores)}


pipeline = Pipeline("report")
pipeline.register(summarise)
