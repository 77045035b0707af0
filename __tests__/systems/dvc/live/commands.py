"""Answers one request on each line of the input, as DVC is slow to start: a JSON list of a folder and a DVC command."""
import contextlib
import io
import json
import logging
import os
import sys

from dvc.cli import main

answers = os.fdopen(os.dup(1), "w")
# The stages' own output must not mix with the answers.
os.dup2(2, 1)

for line in sys.stdin:
    folder, *args = json.loads(line)
    os.chdir(folder)
    printed, complaints = io.StringIO(), io.StringIO()
    logging.getLogger("dvc").handlers = [logging.StreamHandler(complaints)]
    with contextlib.redirect_stdout(printed), contextlib.redirect_stderr(complaints):
        status = main(args)
    print(json.dumps({"status": status, "stdout": printed.getvalue(), "stderr": complaints.getvalue()}), file=answers, flush=True)
