"""Generates 200 problems of each topic, across difficulties and methods, and then a class's variants of some.

python benchmarks/generators.py [--count N] [--class-size N] [TOPIC...]. It exits 1 on any failure.
"""

import argparse
import sys
import time
import traceback
from itertools import cycle, islice, product

from tutor.analysis import analyse
from tutor.teaching.generating import DIFFICULTIES, TOPICS, generate, methods_for


def faults(made, method):
    if not made.document.checks or not all(check.passed for check in made.document.checks):
        yield "a check failed"
    if method and made.document.method != method:
        yield f"it is set for {made.document.method}"
    if not made.asked or any(made.document.answers[name].value == 0 for name in made.asked):
        yield "an answer is missing or zero"
    if wrong := analyse(made.problem).floating_point_disagreements():
        yield f"the floating-point solve disagrees: {wrong}"


def problems(topic, count):
    """Every other problem leaves the method to the generator. Returns the failures and the different titles."""
    settings = [own for method in methods_for(topic) for own in product(DIFFICULTIES, (method, None))]
    failures, titles = 0, set()
    for seed, (difficulty, method) in enumerate(islice(cycle(settings), count)):
        try:
            made = generate(topic, seed, difficulty, method)
            found = [f"{fault}\n{made.text}" for fault in faults(made, method)]
            titles.add(made.problem.title)
        except Exception:
            found = [traceback.format_exc()]
        for fault in found:
            print(f"FAILED {topic}, seed {seed}, {difficulty}, {method}: {fault}", file=sys.stderr)
        failures += bool(found)
    return failures, len(titles)


def a_class(topic, size):
    """The numbers of different papers and of different sets of answers."""
    class_ = []
    for variant in range(size):
        try:
            class_.append(generate(topic, "class", variant=variant))
        except Exception:
            print(f"FAILED {topic}, variant {variant}: {traceback.format_exc()}", file=sys.stderr)
    answers = {tuple(made.document.answers[name].expression for name in class_[0].asked) for made in class_}
    return len({made.text for made in class_}), len(answers)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("topics", nargs="*", default=TOPICS)
    parser.add_argument("--count", type=int, default=200)
    parser.add_argument("--class-size", type=int, default=120)
    options = parser.parse_args()
    print(f"{'topic':18}{'failed':>8}{'titles':>8}{'ms each':>9}{'papers':>8}{'answers':>9}")
    failed = False
    for topic in options.topics:
        start = time.process_time()
        failures, titles = problems(topic, options.count)
        each = 1000 * (time.process_time() - start) / options.count
        papers, answers = a_class(topic, options.class_size)
        print(f"{topic:18}{failures:8}{titles:8}{each:9.0f}{papers:8}{answers:9}", flush=True)
        failed |= bool(failures) or papers < options.class_size
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
