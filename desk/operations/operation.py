"""Marks a function as something a member of staff does.

An operation takes the work as its first argument, so one can call another inside the same transaction. It is all or
nothing, and late charges and warnings have followed its money by the time it returns.
"""

from collections.abc import Callable
from functools import wraps
from typing import Concatenate, ParamSpec, TypeVar

from desk.model.refusal import Refusal
from desk.operations.settlement import settle
from desk.operations.work import Work

P = ParamSpec("P")
T = TypeVar("T")


def operation(function: Callable[Concatenate[Work, P], T]) -> Callable[Concatenate[Work, P], T]:
    @wraps(function)
    def run(work: Work, /, *args: P.args, **kwargs: P.kwargs) -> T:
        if work.actor.role == "reader" and not work.scratch:
            raise Refusal("read_only_user", "Your account may look but not change anything.")
        work.kind = work.kind or function.__name__
        with work.attempt():
            result = function(work, *args, **kwargs)
            settle(work)
        return result

    return run


def manager_operation(function: Callable[Concatenate[Work, P], T]) -> Callable[Concatenate[Work, P], T]:
    @wraps(function)
    def run(work: Work, /, *args: P.args, **kwargs: P.kwargs) -> T:
        require_manager(work)
        return function(work, *args, **kwargs)

    return operation(run)


def require_manager(work: Work) -> None:
    if work.actor.role != "manager" and not work.scratch:
        raise Refusal("manager_only", "This needs a manager.")
