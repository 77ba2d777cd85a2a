"""Times a full build of the site on two cores, and a rebuild after one problem changes.

The browser's runtime is fetched and compiled once for each release, so that is done first and timed apart.
"""

import shutil
import sys
import tempfile
import time
from pathlib import Path

from timing import as_a_process

from tutor.resources import resource
from tutor.web.runtime import runtime

FULL, AGAIN = 60, 5  # seconds


def main():
    start = time.perf_counter()
    print(runtime().notice or f"The runtime was ready in {time.perf_counter() - start:.1f} s.")
    with tempfile.TemporaryDirectory() as folder:
        problems, site = shutil.copytree(resource("problems"), Path(folder, "problems")), Path(folder, "site")
        command = ["-m", "tutor", "site", "-o", site, "--problems", problems, "--jobs", 2]
        full, _ = as_a_process(*command)
        with (problems / "frames" / "fixed-portal-with-sway.yaml").open("a") as file:
            file.write("marks: 16\n")
        again, _ = as_a_process(*command)
        pages = list(site.rglob("*.html"))
        largest = max(path.stat().st_size for path in site.glob("problems/*/*/*.html"))
    print(f"{len(pages)} pages in {full:.1f} s, and {again:.1f} s after one change.")
    print(f"The largest solution is {largest // 1000} kB.")
    return int(full > FULL or again > AGAIN or largest >= 200_000)


if __name__ == "__main__":
    sys.exit(main())
