"""Prints what DVC makes of each project folder given, as a JSON list. One process, as DVC is slow to start."""
import json
import os
import sys

from dvc.dependency.param import MissingParamsError, ParamsDependency
from dvc.repo import Repo


def path_of(entry):
    return os.path.relpath(entry.fs_path) if entry.protocol == "local" and not os.path.isabs(entry.def_path) else entry.def_path


def address_of(stage):
    return f"{stage.relpath}:{getattr(stage, 'name', None) or path_of(stage.outs[0])}"


def lacks_parameter(stage):
    try:
        for dep in stage.deps:
            if isinstance(dep, ParamsDependency) and dep.exists and not stage.frozen:
                dep.get_hash()
    except MissingParamsError:
        return True
    return False


def describe(folder):
    os.chdir(folder)
    os.makedirs(".dvc", exist_ok=True)
    try:
        index = Repo(config={"core": {"no_scm": True}}).index
        edges = list(index.graph.edges)
    except Exception as error:
        return {"error": f"{type(error).__name__}: {error}"}
    return {
        "stages": {
            address_of(stage): {
                "needs": sorted({path_of(dep) for dep in stage.deps if not hasattr(dep, "def_repo")}),
                "provides": sorted({path_of(out) for out in stage.outs}),
            }
            for stage in index.stages
        },
        "edges": sorted(f"{address_of(producer)} -> {address_of(reader)}" for reader, producer in edges),
        "commands": [stage.cmd for stage in index.stages],
        "lacksParameter": any(lacks_parameter(stage) for stage in index.stages),
    }


json.dump([describe(folder) for folder in sys.argv[1:]], sys.stdout)
