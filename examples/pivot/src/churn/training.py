from typing import Annotated, TypedDict

from pivot import loaders, outputs
from pivot.stage_def import StageParams


class TrainParams(StageParams):
    epochs: int = 20
    seed: int = 0


class Trained(TypedDict):
    model: Annotated[dict, outputs.Out("model.json", loaders.JSON())]
    scores: Annotated[dict, outputs.Metric("scores.json")]


def train(
    params: TrainParams,
    rows: Annotated[list, outputs.PlaceholderDep(loaders.JSON())],
    config: Annotated[dict, outputs.PlaceholderDep(loaders.YAML())],
) -> Trained:
    rate = sum(row["left"] == "yes" for row in rows) / len(rows)
    return {"model": {"rate": rate, **config, **params.model_dump()}, "scores": {"accuracy": max(rate, 1 - rate)}}
