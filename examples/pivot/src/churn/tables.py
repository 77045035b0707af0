REGIONS = ["eu", "us"]
MISSING = ("", "n/a")


def is_complete(row: dict[str, str]) -> bool:
    return all(value not in MISSING for value in row.values())
