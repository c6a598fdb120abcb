"""Starts the visweep command that the package uses."""

import os
import sys

from visweep._errors import CommandError
from visweep._home import launcher


def main() -> None:
    try:
        command = launcher()
    except CommandError as error:
        sys.exit(f"visweep: {error}")
    os.environ.setdefault("PYSPARK_PYTHON", sys.executable)
    os.execv(command, [str(command), *sys.argv[1:]])


if __name__ == "__main__":
    main()
