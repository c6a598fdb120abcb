"""Installed outside the checkout, the command and the package run their first example."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from conftest import CHECKOUT


def install(requirement):
    pip = [sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--no-build-isolation", "--no-index"]
    subprocess.run([*pip, "--target", "site", requirement], check=True)


def run_first_examples():
    environment = {**os.environ, "PYTHONPATH": str(Path("site").resolve()), "XDG_CACHE_HOME": str(Path.cwd())}
    environment["PATH"] = f"{Path('site/bin').resolve()}{os.pathsep}{os.environ['PATH']}"
    environment["VISWEEP_ARCHIVE"] = "off"

    def output(*command):
        return subprocess.run(command, env=environment, check=True, stdout=subprocess.PIPE, text=True).stdout

    output("visweep", "init", "my.yaml")
    assert "converged" in output("visweep", "solve", "my.yaml", "--set", "seeds=1")
    example = re.search(r"```python\n(.*?)```", (CHECKOUT / "docs/python.md").read_text(), re.DOTALL)[1]
    example = re.sub(r"(?m)^result\.plot.*", "", example)
    where = "import visweep._home; print(visweep.__file__, visweep._home.launcher(), result.x.round(3) + 0)"
    package, launcher, x = output(sys.executable, "-c", example + where).splitlines()[-1].split(" ", 2)
    assert x == "[1. 0. 2.]"
    assert Path(package).is_relative_to(Path.cwd()) and Path(launcher).is_relative_to(Path.cwd())


def test_from_the_archive():
    archive = next(CHECKOUT.glob("target/visweep-*.tar.gz"), None)
    if not archive:
        pytest.skip("'mvn package' has not made the archive")
    subprocess.run(["tar", "-xzf", archive], check=True)
    home = Path(archive.name.removesuffix(".tar.gz")).resolve()

    install(str(home / "python"))

    run_first_examples()
    assert [file.name for file in Path("site").glob("*.dist-info")] == [f"{home.name}.dist-info"]
    shutil.rmtree(home)


@pytest.mark.slow
def test_from_a_git_url():
    install(f"git+{CHECKOUT.as_uri()}#subdirectory=src/main/python")
    run_first_examples()
