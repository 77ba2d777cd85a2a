"""Files that ship with the package."""

from pathlib import Path


def resource(*parts: str) -> Path:
    """A path under templates/, problems/, answers/ or site/: inside the package in a wheel, beside it in a checkout."""
    package = Path(__file__).resolve().parent
    root = package if (package / parts[0]).is_dir() else package.parent
    return root.joinpath(*parts)
