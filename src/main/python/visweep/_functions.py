"""Turns a function into files for --py-files."""

import contextlib
import sys
import sysconfig
from collections.abc import Iterator
from pathlib import Path
from types import CodeType, ModuleType

import cloudpickle

LOADER = """import pickle
from pathlib import Path

F = pickle.loads(Path(__file__).with_suffix(".pickle").read_bytes())
"""


class Pickler(cloudpickle.Pickler):  # type: ignore[misc]
    def reducer_override(self, obj: object) -> object:
        # A cell's file has another name in each kernel, and the pickle is part of a run's id.
        if isinstance(obj, CodeType) and Path(obj.co_filename).parent.name.startswith("ipykernel_"):
            return self.dispatch_table[CodeType](obj.replace(co_filename="<cell>"))
        return super().reducer_override(obj)


def write_function(function: object, stem: Path) -> list[Path]:
    """Writes a module whose F is the `function`, and returns its files."""
    module, pickled = stem.with_suffix(".py"), stem.with_suffix(".pickle")
    module.write_text(LOADER)
    with pickled.open("wb") as file, own_modules_by_value():
        Pickler(file).dump(function)
    return [module, pickled]


@contextlib.contextmanager
def own_modules_by_value() -> Iterator[None]:
    """Pickled by their names, the user's own modules would be missing on a cluster, and from a run's id."""
    registered = cloudpickle.list_registry_pickle_by_value()
    with contextlib.ExitStack() as stack:
        for name, module in list(sys.modules.items()):
            if is_own(module) and module.__name__ == name and name not in registered:
                cloudpickle.register_pickle_by_value(module)
                stack.callback(cloudpickle.unregister_pickle_by_value, module)
        yield


def is_own(module: object) -> bool:
    file = str(vars(module).get("__file__")) if isinstance(module, ModuleType) else ""
    is_installed = "site-packages" in file or "dist-packages" in file or file.startswith(sysconfig.get_path("stdlib"))
    return file.endswith(".py") and not is_installed
