"""The library's handles, and values on their way in and out."""

import ctypes
import operator
from array import array
from collections.abc import Callable, Iterable
from ctypes import byref, c_int32, c_int64, c_size_t, c_uint32, c_uint64, c_void_p
from enum import IntEnum
from functools import lru_cache, partial
from typing import Any, ClassVar, SupportsIndex, TypeVar

from . import _c
from ._errors import BY_STATUS, Error, InvalidArgumentError
from ._library import Function

H = TypeVar("H", bound="Handle")

_ENTRY_TYPES: dict[str, Any] = {"I": c_uint32, "i": c_int32, "Q": c_uint64, "q": c_int64}


def call(function: Function, *arguments: Any) -> None:
    """Calls a function that takes no context, and raises what its status says."""
    if status := function(*arguments):
        raise BY_STATUS.get(status, Error)(_c.last_error().decode())


class Handle:
    """An object of the library, freed with this one. It can be passed to C as it is."""

    _type: ClassVar[type[c_void_p]]
    _release: ClassVar[Any]
    _as_parameter_: c_void_p
    _free: Callable[[], object] = tuple

    # Freeing runs no Python code: Ctrl-C could be raised there, and what a finaliser raises is dropped.
    __del__ = property(operator.attrgetter("_free"))

    def __new__(cls: type[H], *arguments: Any, **keywords: Any) -> H:
        handle = object.__new__(cls)
        handle._as_parameter_ = cls._type()
        handle._free = partial(cls._release, handle._as_parameter_)
        return handle

    @classmethod
    def _blank(cls: type[H]) -> H:
        """An instance whose `_out` a call is to fill."""
        return cls.__new__(cls)

    @property
    def _out(self) -> Any:
        return byref(self._as_parameter_)

    def __reduce_ex__(self, protocol: SupportsIndex) -> tuple[Any, ...]:
        raise TypeError(f"a {type(self).__name__} cannot be pickled or copied")


def expect(kind: type[H], value: object) -> H:
    """The value, if it is such a handle. ctypes would take any number for its address."""
    if not isinstance(value, kind):
        raise TypeError(f"expected a permgrp.{kind.__name__}, not {type(value).__name__}")
    return value


def make(kind: type[H], function: Function, *arguments: Any) -> H:
    """The handle that a function without a context writes last."""
    handle = kind._blank()
    call(function, *arguments, handle._out)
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
    return (_ENTRY_TYPES[values.typecode] * len(values)).from_buffer(values)


def counted(values: Iterable[SupportsIndex], code: str = "I") -> tuple[Any, Any]:
    """A pointer to the values, and their number."""
    data = numbers(values, code)
    return pointer(data), c_size_t(len(data))


def copied(address: int | None, count: int, code: str = "I") -> "array[int]":
    values = array(code)
    if count and address:
        values.frombytes((ctypes.c_char * (count * values.itemsize)).from_address(address))
    return values


def take_string(text: c_void_p) -> str:
    try:
        return ctypes.string_at(text).decode()
    finally:
        _c.string_free(text)


def encoded(text: str | bytes) -> tuple[bytes, int]:
    data = text.encode() if isinstance(text, str) else bytes(memoryview(text))
    return data, len(data)


# Values of different enums can be equal, so the type is part of the key.
@lru_cache(maxsize=None, typed=True)
def label(value: IntEnum) -> str:
    """The string by which users know a value of an enum, such as "almost-simple"."""
    return value.name.lower().replace("_", "-")


def constant(enum: type[IntEnum], name: str) -> int:
    """The value of an enum that has this label."""
    for value in enum:
        if label(value) == name:
            return value.value
    raise InvalidArgumentError(f"{enum.__name__.lower()}: {name!r} is none of {', '.join(map(label, enum))}")
