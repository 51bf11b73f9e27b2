from pathlib import Path


def is_inventory(path: Path) -> bool:
    return False


compare_inventory = None
