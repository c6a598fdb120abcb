"""Runs a command, and writes its seconds and its peak memory in MB to a file: measure.py FILE COMMAND...

Linux counts a parent's memory toward the peak of its child, so the parent has to be as small as this one.
"""

import resource
import subprocess
import sys
import time
from pathlib import Path

if __name__ == "__main__":
    start = time.perf_counter()
    status = subprocess.call(sys.argv[2:])
    seconds = time.perf_counter() - start
    Path(sys.argv[1]).write_text(f"{seconds} {resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024}")
    sys.exit(status)
