"""Adds the command's sources to a package that is built in a checkout, as from a git URL that pip then deletes."""

import zipfile
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

CHECKOUT = Path(__file__).resolve().parent.joinpath("../../..").resolve()
NEEDED = ["pom.xml", "conf/*", "jobs/examples/*", "scripts/*", "src/main/antlr4/**/*", "src/main/java*/**/*"]
NEEDED += ["src/main/resources/**/*"]


class BuildWithCommand(build_py):  # type: ignore[misc]
    def run(self) -> None:
        super().run()
        if (CHECKOUT / "scripts/visweep").is_file():
            with zipfile.ZipFile(Path(self.build_lib, "visweep/checkout.zip"), "w", zipfile.ZIP_DEFLATED) as archive:
                for file in sorted(file for pattern in NEEDED for file in CHECKOUT.glob(pattern) if file.is_file()):
                    archive.writestr(zipfile.ZipInfo(file.relative_to(CHECKOUT).as_posix()), file.read_bytes())


setup(cmdclass={"build_py": BuildWithCommand})
