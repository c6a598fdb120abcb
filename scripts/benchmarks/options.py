"""What the command line chose, for every section to read."""

from dataclasses import dataclass


@dataclass
class Options:
    rounds: int = 3
    is_quick: bool = False
    shrink: int = 1


OPTIONS = Options()
