"""Finds the visweep command."""

import hashlib
import importlib.metadata
import json
import os
import shutil
import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import urlparse
from urllib.request import url2pathname

from visweep._errors import CommandError

PACKAGE = Path(__file__).resolve().parent
SOURCES = PACKAGE / "checkout.zip"


def launcher() -> Path:
    """The command under VISWEEP_HOME, else beside the package, else on the PATH, else from the package's sources."""
    home = os.environ.get("VISWEEP_HOME")
    found = next(launchers_in(Path(home)) if home else candidates(), None)
    if found:
        return found.resolve()
    if home:
        raise CommandError(f"VISWEEP_HOME is {home}, which has no bin/visweep or scripts/visweep; correct or unset it")
    raise CommandError("the visweep command was not found; set VISWEEP_HOME to a checkout or to the unpacked archive")


def candidates() -> Iterator[Path]:
    yield from beside(PACKAGE.parent)
    if source := installed_from():
        yield from beside(source)
    for folder in os.get_exec_path():
        found = shutil.which("visweep", path=folder)
        # The package's own script would only ask again.
        if found and b"visweep.__main__" not in Path(found).read_bytes():
            yield Path(found)
    if SOURCES.is_file():
        yield from launchers_in(unpacked_sources())


def launchers_in(home: Path) -> Iterator[Path]:
    return (file for file in (home / "scripts/visweep", home / "bin/visweep") if file.is_file())


def beside(project: Path) -> Iterator[Path]:
    """For the package's project in a checkout, src/main/python, or in the archive, python."""
    if (project / "pyproject.toml").is_file():
        yield from launchers_in(project.parents[2] if project.match("src/main/python") else project.parent)


def installed_from() -> Path | None:
    """The folder that pip was given, which it notes as PEP 610 says."""
    for distribution in importlib.metadata.distributions(name="visweep", path=[str(PACKAGE.parent)]):
        origin = json.loads(distribution.read_text("direct_url.json") or "{}")
        if "dir_info" in origin:
            return Path(url2pathname(urlparse(origin["url"]).path), origin.get("subdirectory", ""))
    return None


def unpacked_sources() -> Path:
    """They lie in the user's cache, where the launcher builds them on its first use."""
    cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "visweep")
    home = cache / f"checkout-{hashlib.sha256(SOURCES.read_bytes()).hexdigest()[:16]}"
    if not home.is_dir():
        cache.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=cache) as scratch, zipfile.ZipFile(SOURCES) as archive:
            fresh = Path(scratch, "checkout")
            archive.extractall(fresh)
            for script in (fresh / "scripts").iterdir():
                script.chmod(0o755)
            try:
                fresh.rename(home)
            except OSError:
                if not home.is_dir():
                    raise
    return home
