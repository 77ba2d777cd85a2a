"""The `tutor` command. Exit status: 0 done, 1 a check disagrees, 2 bad input, 130 interrupted."""

import gc
import os
import sys


def main() -> None:
    for name in ("stdin", "stdout", "stderr"):
        if getattr(sys, name) is None:  # closed by the shell
            setattr(sys, name, open(os.devnull, "r" if name == "stdin" else "w"))  # noqa: SIM115
    gc.set_threshold(100_000)  # loading makes many objects and no garbage
    try:
        # Loading is most of a short run, so Ctrl-C is as likely to come here as later.
        from .commands import run

        status = run()
    except KeyboardInterrupt:
        status = 130
    gc.freeze()  # spares the last collection
    sys.exit(status)
