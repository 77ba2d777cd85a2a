"""Times `tutor paper` on 100 papers of five generated questions, with keys, as PDF, on two cores.

Memory is the largest sum of the resident sets of all its processes, so pages that they share count more than once.
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

COUNT, CORES = 100, 2
SECONDS, MEGABYTES = 120, 1000
PAPER = f"""
title: Sample examination
seed: 7
variants: {COUNT}
questions:
  - {{topic: continuous-beam, method: moment-distribution, marks: 16}}
  - {{topic: sway-frame, method: slope-deflection, marks: 20}}
  - {{topic: truss, marks: 16}}
  - {{topic: arch, marks: 12}}
  - {{topic: plastic-collapse, marks: 16}}
"""


def resident(root):
    """Megabytes, of a process and all below it."""
    listed = subprocess.run(["ps", "-A", "-o", "pid=,ppid=,rss="], capture_output=True, text=True, check=True)
    table = [tuple(map(int, line.split())) for line in listed.stdout.splitlines()]
    family = {root}
    while children := {pid for pid, parent, _ in table if parent in family} - family:
        family |= children
    return sum(size for pid, _, size in table if pid in family) * 1024 / 1e6


def main():
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:CORES])
    with tempfile.TemporaryDirectory() as scratch:
        Path(scratch, "paper.yaml").write_text(PAPER)
        command = [sys.executable, "-m", "tutor", "paper", "paper.yaml", "-o", "out", "--jobs", str(CORES)]
        start, peak = time.perf_counter(), 0
        process = subprocess.Popen(command, cwd=scratch)
        while True:
            peak = max(peak, resident(process.pid))
            time.sleep(0.25)
            ended, status, usage = os.wait4(process.pid, os.WNOHANG)
            if ended:
                break
        seconds = time.perf_counter() - start
        files = list(Path(scratch, "out").rglob("*.pdf"))
        size = sum(file.stat().st_size for file in files) / 1e6
    if status or len(files) != 2 * COUNT:
        sys.exit(f"tutor paper failed, and wrote {len(files)} files")
    print(f"{COUNT} papers and {COUNT} keys, {size:.0f} MB of PDF")
    print(f"elapsed      {seconds:6.1f} s   (target {SECONDS})")
    print(f"processor    {usage.ru_utime + usage.ru_stime:6.1f} s   (over {CORES} cores)")
    print(f"peak memory  {peak:6.0f} MB  (target {MEGABYTES})")
    return int(seconds > SECONDS or peak > MEGABYTES)


if __name__ == "__main__":
    sys.exit(main())
