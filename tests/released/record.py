"""Records what a release does, for the tests beside this file.

Run it with that release's code, and never with the code under test:

    PYTHONPATH=CHECKOUT python tests/released/record.py tests/released/COMMIT
"""

import json
import shutil
import sys
import tempfile
from pathlib import Path

import observing
from observing import ITERATED, LIBRARY, command

import tutor
from tutor.teaching.generating import DIFFICULTIES, TOPICS, methods_for


def answers_of(file):
    """One set of answers, and for each group of methods how it departs from that set."""
    problem = tutor.load(file)
    solved = {}
    for method in json.loads(command("methods", file, "--format", "json"))["applicable"]:
        solved[method] = tutor.solve(problem, method).answers
    usual = {}
    for answers in sorted(solved.values(), key=lambda answers: len(inexact(answers))):
        usual = written(answers) | usual
    groups = {}
    for method, answers in solved.items():
        given = {name: usual[name] for name in answers}
        own = observing.differences(answers, given, ITERATED / 2 if inexact(answers) else 0)
        departure = {
            "iterated": bool(inexact(answers)),
            "without": [name for name in usual if name not in answers],
            "own": {name: written(answers)[name] for name in own},
        }
        groups.setdefault(json.dumps({key: value for key, value in departure.items() if value}), []).append(method)
    return {"answers": usual, "methods": {" ".join(methods): json.loads(key) for key, methods in groups.items()}}


def inexact(answers):
    return [name for name, answer in answers.items() if answer.exact is None]


def written(answers):
    return {name: [answer.expression, answer.unit] for name, answer in answers.items()}


def seeds():
    requests = ["paper/propped.yaml --seed 7 --count 6"]
    for topic in TOPICS:
        requests += [f"{topic} --seed 7 --difficulty {difficulty} --count 3" for difficulty in DIFFICULTIES]
        requests.append(f"{topic} --seed autumn --variants --count 3")
        requests += [f"{topic} --seed 11 --method {method}" for method in methods_for(topic)]
    return {request: observing.generated(request) for request in requests}


def build_record(scratch):
    """The record of a site of one problem, without the jobs of the theory, which are many and alike."""
    (scratch / "one").mkdir()
    shutil.copy(observing.HERE / "paper" / "propped.yaml", scratch / "one")
    command("site", "--no-runtime", "--problems", scratch / "one", "-o", scratch / "small")
    record = json.loads((scratch / "small" / ".tutor-site.json").read_text("utf-8"))
    jobs = {name: job for name, job in record["jobs"].items() if name.startswith("problems/")}
    return {"files": ["index.html", *(file for job in jobs.values() for file in job["files"])], "jobs": jobs}


def save(folder, name, data):
    """With a line for each key, so that a change can be read in a diff."""
    lines = (
        f"{json.dumps(key)}:{json.dumps(value, ensure_ascii=False, separators=',:')}" for key, value in data.items()
    )
    (folder / f"{name}.json").write_text("{\n" + ",\n".join(lines) + "\n}\n", "utf-8")


def record(folder, scratch):
    files = sorted(LIBRARY.rglob("*.yaml"))
    save(folder, "flags", observing.flags())
    save(folder, "json-keys", observing.json_keys())
    save(folder, "paper", observing.paper(scratch / "paper"))
    save(folder, "build-record", build_record(scratch))
    save(folder, "seeds", seeds())
    save(folder, "answers", {file.relative_to(LIBRARY).as_posix(): answers_of(file) for file in files})
    command("site", "--no-runtime", "-o", scratch / "site")
    save(folder, "addresses", observing.addresses(scratch / "site"))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        record(Path(sys.argv[1]), Path(temporary))
