"""Lets an area name its forms and screens without loading them, which would double the wait at the start."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from importlib import import_module

from PySide6.QtCore import QObject, QTimer

_put_off = ["desk.operations.wiring"]
_PAUSE = 10  # ms between two modules, in which the clerk's keys are served


class _StandIn:
    """For a module. Only what is called can be taken from it: functions and classes, but no constants."""

    def __init__(self, module: str) -> None:
        self._module = module
        _put_off.append(module)

    def __getattr__(self, name: str) -> Callable[..., object]:
        return lambda *given, **named: getattr(import_module(self._module), name)(*given, **named)


@contextmanager
def when_first_called(package: str) -> Iterator[None]:
    """Inside it, `from package import module` gives a stand-in, by the package's `__getattr__` (PEP 562)."""

    def stand_in(name: str) -> _StandIn:
        if name.startswith("_"):  # PySide looks every package over
            raise AttributeError(name)
        return _StandIn(f"{package}.{name}")

    names = vars(import_module(package))
    names["__getattr__"] = stand_in
    try:
        yield
    finally:
        del names["__getattr__"]


def load_the_rest(window: QObject) -> None:
    """Once the window is up, so that the day's first customer does not wait either."""

    def load_one() -> None:
        if module := next((one for one in _put_off if one not in sys.modules), None):
            import_module(module)
            load_the_rest(window)

    QTimer.singleShot(_PAUSE, window, load_one)
