"""The C library: loading it, its handles, and values on their way in and out."""

import ctypes
import operator
from array import array
from collections.abc import Callable, Iterable, Iterator
from ctypes import byref, c_char_p, c_int, c_size_t, c_uint32, c_void_p
from functools import partial
from pathlib import Path
from typing import Any, ClassVar, SupportsIndex, TypeVar

from ._errors import BY_STATUS, Error, InvalidArgumentError

H = TypeVar("H", bound="Handle")


def _library_paths() -> Iterator[Path]:
    yield from Path(__file__).parent.glob("libpermgrp.*")
    # An editable install leaves this file in the checkout, and the library with the distribution.
    from importlib.metadata import distributions

    for distribution in distributions(name="permgrp"):
        yield from Path(str(distribution.locate_file("permgrp"))).glob("libpermgrp.*")


def _load() -> ctypes.CDLL:
    for path in _library_paths():
        # ctypes releases the interpreter's lock for the length of every call.
        return ctypes.CDLL(str(path))
    raise ImportError("permgrp is installed without its library; install it with pip")


_library = _load()


def _function(name: str, result: Any) -> Any:
    function = getattr(_library, "permgrp_" + name)
    function.restype = result
    return function


def read(name: str, result: Any, *arguments: Any) -> Any:
    """Calls a function that returns a value of this type, and no status."""
    return _function(name, result)(*arguments)


def call(name: str, *arguments: Any) -> None:
    """Calls a function that takes no context, and raises what its status says."""
    if status := read(name, c_int, *arguments):
        raise BY_STATUS.get(status, Error)(read("last_error", c_char_p).decode())


def version() -> str:
    return str(read("version", c_char_p).decode())


class Handle:
    """An object of the library, freed with this one. It can be passed to C as it is."""

    _kind: ClassVar[str]
    _as_parameter_: c_void_p
    _free: Callable[[], object] = tuple

    # Freeing runs no Python code: Ctrl-C could be raised there, and what a finaliser raises is dropped.
    __del__ = property(operator.attrgetter("_free"))

    def __new__(cls: type[H], *arguments: Any, **keywords: Any) -> H:
        handle = object.__new__(cls)
        handle._as_parameter_ = c_void_p()
        handle._free = partial(_function(cls._kind + "_free", None), handle._as_parameter_)
        return handle

    @classmethod
    def _blank(cls: type[H]) -> H:
        """An instance whose `_out` a call is to fill."""
        return cls.__new__(cls)

    @property
    def _out(self) -> Any:
        return byref(self._as_parameter_)

    def _count(self, what: str = "len") -> int:
        return int(read(f"{self._kind}_{what}", c_size_t, self))

    def __reduce_ex__(self, protocol: SupportsIndex) -> tuple[Any, ...]:
        raise TypeError(f"a {type(self).__name__} cannot be pickled or copied")


def handle_type(kind: str) -> type[Handle]:
    return type(kind, (Handle,), {"_kind": kind})


def make(kind: type[H], name: str, *arguments: Any) -> H:
    """The handle that a function without a context writes last."""
    handle = kind._blank()
    call(name, *arguments, handle._out)
    return handle


def checked(ctype: Any, value: SupportsIndex) -> Any:
    """The value in a C integer type, which ctypes alone would wrap round silently."""
    number = operator.index(value)
    converted = ctype(number)
    if converted.value != number:
        # Python refuses to print a number of thousands of digits.
        shown = number if number.bit_length() <= 128 else f"of {number.bit_length()} bits"
        raise InvalidArgumentError(f"the number {shown} is out of range")
    return converted


def size(value: SupportsIndex) -> Any:
    return checked(c_size_t, value)


def u32(value: SupportsIndex) -> Any:
    return checked(c_uint32, value)


def numbers(values: Iterable[SupportsIndex], code: str = "I") -> "array[int]":
    """The values as 32-bit numbers, unsigned unless the code is "i"."""
    if isinstance(values, array) and values.typecode == code:
        return values[:]
    try:
        return array(code, values.tolist() if hasattr(values, "tolist") else list(values))  # type: ignore[arg-type]
    except OverflowError:
        raise InvalidArgumentError("a point or letter is out of range") from None


def pointer(values: "array[int]") -> Any:
    """A view that keeps the array alive."""
    return (ctypes.c_char * (len(values) * values.itemsize)).from_buffer(values)


def counted(values: Iterable[SupportsIndex], code: str = "I") -> tuple[Any, Any]:
    """A pointer to the values, and their number."""
    data = numbers(values, code)
    return pointer(data), size(len(data))


def copied(address: int | None, count: int, code: str = "I") -> "array[int]":
    values = array(code)
    if count and address:
        values.frombytes((ctypes.c_char * (count * values.itemsize)).from_address(address))
    return values


def take_string(text: c_void_p) -> str:
    try:
        return ctypes.string_at(text).decode()
    finally:
        read("string_free", None, text)


def string(name: str, *arguments: Any) -> str:
    text = c_void_p()
    call(name, *arguments, byref(text))
    return take_string(text)


class Points(Handle):
    _kind = "points"

    def value(self) -> list[int]:
        return copied(read("points_data", c_void_p, self), self._count()).tolist()

    def rows(self, width: int) -> list[list[int]]:
        values = self.value()
        return [values[i : i + width] for i in range(0, len(values), width)] if width else [[]]


class Word(Handle):
    _kind = "word"

    def value(self) -> list[int]:
        return copied(read("word_data", c_void_p, self), self._count(), "i").tolist()


class Partition(Handle):
    _kind = "partition"

    def value(self) -> list[list[int]]:
        cells, points, count = [], c_void_p(), c_size_t()
        for i in range(self._count()):
            call("partition_cell", self, size(i), byref(points), byref(count))
            cells.append(copied(points.value, count.value).tolist())
        return cells
