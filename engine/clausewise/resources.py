"""Finds the bundled data: inside the package when installed, at the top of a checkout otherwise."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
BUNDLED = PACKAGE / "data" if (PACKAGE / "data").is_dir() else PACKAGE.parents[1]
GRAMMAR = BUNDLED / "grammar"
EXAMPLES = BUNDLED / "examples"


def display_name(path: Path) -> str:
    """A bundled file is named from the top of the bundle, any other as the user wrote it."""
    return path.relative_to(BUNDLED).as_posix() if path.is_relative_to(BUNDLED) else str(path)


def examples() -> dict[str, Path]:
    return {path.stem: path for path in sorted(EXAMPLES.glob("*.yaml"))}
