"""What the browser needs to run the engine: Pyodide, fetched by its package name, and the engine compiled for it."""

from __future__ import annotations

import io
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from collections.abc import Iterator, Mapping
from hashlib import sha256
from importlib.util import find_spec
from pathlib import Path

from ..resources import resource
from .pages import Output

PYODIDE = "pyodide@314.0.8"
_FILES = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip", "pyodide-lock.json")
_PATIENCE = 300  # seconds
_IMPORTED = "import sys, sympy, mpmath; print(*(name for name in sys.modules if name.startswith(('sympy', 'mpmath'))))"


class _MissingError(Exception):
    """Why the runtime cannot be had."""


def runtime() -> Output:
    try:
        pyodide = _fetched()
        # Many hosts do not know .mjs, and a browser will not run a module that is served as another type.
        files = {name.replace(".mjs", ".js"): (pyodide / name).read_bytes() for name in _FILES}
        engine = dict(_sources("tutor", "jinja2", "markupsafe", "yaml"))
        data = {
            f"tutor/{folder}/{path.name}": path.read_bytes()
            for folder in ("templates", "site/pages")
            for path in sorted(resource(*folder.split("/")).glob("*.html"))
        }
        files["engine.zip"] = _compiled(pyodide, "engine", engine, data, strip=False)
        files["symbols.zip"] = _compiled(pyodide, "symbols", *_symbols(), strip=True)
    except _MissingError as error:
        return Output({}, [], str(error))
    return Output({f"runtime/{name}": content for name, content in files.items()}, [])


def _cache() -> Path:
    folder = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "structural-tutor", PYODIDE)
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError:
        raise _MissingError("Its cache folder could not be made: set XDG_CACHE_HOME to one that can.") from None
    return folder


def _call(program: str, *arguments: str | Path, failure: str) -> str:
    found = shutil.which(program)
    if not found:
        raise _MissingError(f"Building it needs Node.js and npm, and {program} was not found.")
    try:
        return subprocess.run(
            [found, *map(str, arguments)], capture_output=True, check=True, timeout=_PATIENCE, text=True
        ).stdout
    except (subprocess.SubprocessError, OSError):
        raise _MissingError(failure) from None


def _fetched() -> Path:
    folder = _cache()
    if not all((folder / name).is_file() for name in _FILES):
        with tempfile.TemporaryDirectory(dir=folder) as scratch:
            failure = f"npm could not fetch {PYODIDE}: check the network, and build again."
            _call("npm", "pack", PYODIDE, "--silent", "--pack-destination", scratch, failure=failure)
            with tarfile.open(next(Path(scratch).glob("*.tgz"))) as archive:
                for name in _FILES:
                    stream = archive.extractfile(f"package/{name}")
                    assert stream
                    Path(scratch, name).write_bytes(stream.read())
                    os.replace(Path(scratch, name), folder / name)
    return folder


def _sources(*packages: str) -> Iterator[tuple[str, bytes]]:
    """Pure Python alone: each of these does without its compiled parts."""
    for package in packages:
        spec = find_spec(package)
        assert spec and spec.origin
        folder = Path(spec.origin).parent
        for path in sorted(folder.rglob("*.py")):
            parts = path.relative_to(folder.parent).parts
            if {"tests", "benchmarks", "cli"}.isdisjoint(parts):
                yield "/".join(parts), path.read_bytes()


def _symbols() -> tuple[dict[str, bytes], dict[str, bytes]]:
    """What importing SymPy loads is compiled. The rest is seldom wanted, and goes as source."""
    loaded = _call(sys.executable, "-c", _IMPORTED, failure="SymPy could not be imported.").split()
    used = {name.replace(".", "/") + ending for name in loaded for ending in (".py", "/__init__.py")}
    sources = dict(_sources("sympy", "mpmath"))
    return {n: s for n, s in sources.items() if n in used}, {n: s for n, s in sources.items() if n not in used}


def _zipped(files: Mapping[str, bytes], method: int = zipfile.ZIP_DEFLATED) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content, method)
    return buffer.getvalue()


def _compiled(
    pyodide: Path, name: str, sources: Mapping[str, bytes], others: Mapping[str, bytes], strip: bool
) -> bytes:
    """Byte-code must come from the Python that will run it, so Node.js runs that one."""
    digest = sha256(_zipped({**sources, **others}, method=zipfile.ZIP_STORED)).hexdigest()[:16]
    kept = pyodide / f"{name}-{digest}.zip"
    if not kept.is_file():
        with tempfile.TemporaryDirectory(dir=pyodide) as scratch:
            archive = Path(scratch, "code.zip")
            archive.write_bytes(_zipped(sources, method=zipfile.ZIP_STORED))
            optimisation = "2" if strip else "0"  # 2 drops docstrings and assertions
            failure = "Node.js could not run Pyodide: it must be version 20 or later."
            _call("node", resource("site", "compile.mjs"), pyodide, archive, optimisation, failure=failure)
            with zipfile.ZipFile(archive) as compiled:
                code = {member: compiled.read(member) for member in compiled.namelist()}
            content = _zipped({**code, **others})
            archive.write_bytes(content)
            for earlier in pyodide.glob(f"{name}-*.zip"):
                earlier.unlink(missing_ok=True)
            os.replace(archive, kept)
            return content
    return kept.read_bytes()
