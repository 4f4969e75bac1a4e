"""Settings for computations, and the calls that run under them."""

import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar
from ctypes import byref, c_bool, c_double, c_uint64
from functools import partial
from typing import Any, NamedTuple, Protocol

from . import _c
from ._enums import Method
from ._errors import Error
from ._library import Function
from ._native import H, Handle, call, checked, constant, label, make, size
from ._shutdown import abandonable, enter_library, leave_library


class Progress(NamedTuple):
    """How far a long computation has come; `total` is 0 if it is not known."""

    stage: str
    done: int
    total: int


def methods() -> tuple[str, ...]:
    """The names of the methods that can find an order."""
    return tuple(map(label, Method))


class _Thread(threading.local):
    # What a callback of this thread's running call has raised.
    pending: BaseException | None = None


_thread = _Thread()


def guarded(function: Callable[..., Any], fallback: Any, *, always: bool = False) -> Callable[..., Any]:
    """A function for C to call. What it raises stops the running call, which raises it in turn. From then on the
    fallback stands in for it, unless it is to run `always`."""

    def trampoline(*arguments: Any) -> Any:
        try:
            is_daemon = leave_library()
            try:
                return function(*arguments) if always or _thread.pending is None else fallback
            finally:
                if is_daemon:
                    enter_library()
        except BaseException as error:
            _thread.pending = _thread.pending or error
            return fallback

    return trampoline


class _Hook:
    """Python runs a signal's handler as a callback is entered, before its `try`, and ctypes would
    drop the KeyboardInterrupt. It arrives here instead, and all else goes on to the old hook."""

    def __init__(self, previous: Callable[[Any], Any]) -> None:
        self.previous = previous

    def __call__(self, unraisable: Any) -> None:
        traceback = unraisable.exc_traceback
        if traceback and traceback.tb_frame.f_code is guarded(print, None).__code__:
            _thread.pending = _thread.pending or unraisable.exc_value
        else:
            self.previous(unraisable)


# The function for each setting that is no callback, and the conversion of its value.
_SETTERS: dict[str, tuple[Function, Callable[[Any], Any]]] = {
    "seed": (_c.context_set_seed, partial(checked, c_uint64)),
    "threads": (_c.context_set_threads, size),
    "error_bound": (_c.context_set_error_bound, c_double),
    "memory_limit": (_c.context_set_memory_limit, size),
    "degree_limit": (_c.context_set_degree_limit, size),
    "node_limit": (_c.context_set_node_limit, partial(checked, c_uint64)),
    "list_limit": (_c.context_set_list_limit, size),
    "method": (_c.context_set_method, partial(constant, Method)),
    "poll_interval": (_c.context_set_poll_interval, lambda seconds: checked(c_uint64, round(seconds * 1e6))),
}


def _under_defaults(callback: Callable[..., object]) -> Callable[..., object]:
    """A callback that may use the library without being called again from there."""

    def shielded(*arguments: object) -> object:
        token = _context.set(_DEFAULTS)
        try:
            return callback(*arguments)
        finally:
            _context.reset(token)

    return shielded


class _Context(Handle):
    _type, _release = _c.permgrp_context, _c.context_free
    values: dict[str, Any]
    callbacks: list[Any]

    @staticmethod
    def of(values: dict[str, Any]) -> "_Context":
        context = make(_Context, _c.context_new)
        context.values = values
        for name, (setter, convert) in _SETTERS.items():
            if name in values:
                call(setter, context, convert(values[name]))
        # There is always an interrupt callback: entering it is what lets Python handle Ctrl-C.
        interrupt = _under_defaults(values["interrupt"]) if "interrupt" in values else bool
        context.callbacks = [_c.ContextSetInterruptShouldStop(guarded(lambda _: bool(interrupt()), True))]
        call(_c.context_set_interrupt, context, context.callbacks[0], None)
        if "progress" in values:
            progress = _under_defaults(values["progress"])
            report = guarded(lambda _, stage, done, total: progress(Progress(stage.decode(), done, total)), None)
            context.callbacks.append(_c.ContextSetProgressReport(report))
            call(_c.context_set_progress, context, context.callbacks[1], None)
        return context


_DEFAULTS = _Context.of({})
_context: ContextVar[_Context] = ContextVar("permgrp settings", default=_DEFAULTS)


@contextmanager
def settings(
    *,
    seed: int | None = None,
    threads: int | None = None,
    error_bound: float | None = None,
    memory_limit: int | None = None,
    degree_limit: int | None = None,
    node_limit: int | None = None,
    list_limit: int | None = None,
    method: str | None = None,
    interrupt: Callable[[], bool] | None = None,
    progress: Callable[[Progress], object] | None = None,
    poll_interval: float | None = None,
) -> Iterator[None]:
    """Changes these settings, for this thread or task, inside a `with` block. A limit of 0 is none."""
    given = {name: value for name, value in locals().items() if value is not None}
    token = _context.set(_Context.of(_context.get().values | given))
    try:
        yield
    finally:
        _context.reset(token)


def memory_limit() -> int:
    """The current setting, which is 0 if there is no limit."""
    return int(_context.get().values.get("memory_limit", 0))


class RandomSource(Protocol):
    """The module `random`, a `random.Random`, or a generator of NumPy's."""

    def random(self) -> float:
        """A uniform number from 0 up to 1."""


def seeded_by(rng: RandomSource | None) -> AbstractContextManager[None]:
    """A block whose seed is drawn from this source, if there is one."""
    return nullcontext() if rng is None else settings(seed=int(rng.random() * 2**53))


@contextmanager
def progress_bar(**options: Any) -> Iterator[None]:
    """Shows long work inside a `with` block on a tqdm bar, which takes these options."""
    from tqdm import tqdm

    with tqdm(**{"leave": False, **options}) as bar:

        def show(progress: Progress) -> None:
            bar.set_description_str(progress.stage, refresh=False)
            bar.total = progress.total or None
            bar.update(progress.done - bar.n)

        with settings(progress=show):
            yield


def call_back(function: Function, *arguments: Any) -> None:
    """Calls a function that may run callbacks, and raises what they or its status do."""
    if not isinstance(sys.unraisablehook, _Hook):
        sys.unraisablehook = _Hook(sys.unraisablehook)
    try:
        abandonable(call, function, *arguments)
    except Error:
        if _thread.pending is None:
            raise
    finally:
        pending, _thread.pending = _thread.pending, None
        if pending is not None:
            raise pending


def run(function: Function, *arguments: Any) -> None:
    """Calls a function that takes a context, under the current settings."""
    call_back(function, _context.get(), *arguments)


def compute(kind: type[H], function: Function, *arguments: Any) -> H:
    """The handle that such a function writes last."""
    handle = kind._blank()
    run(function, *arguments, handle._out)
    return handle


def scalar(ctype: Any, function: Function, *arguments: Any) -> int:
    """The number that such a function writes last."""
    out = ctype()
    run(function, *arguments, byref(out))
    return int(out.value)


def test(function: Function, *arguments: Any) -> bool:
    return bool(scalar(c_bool, function, *arguments))
