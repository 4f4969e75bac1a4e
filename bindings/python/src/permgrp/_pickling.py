"""The stored form of a group. Every version ever written must go on being read.

Version 1 is the tuple (1, degree, number of generators, their images as little-endian 32-bit
numbers). Nothing that was computed is stored, so nothing read is taken on trust.
"""

import sys
from array import array
from typing import Any

from ._errors import InvalidArgumentError, LimitError
from ._native import pointer, size
from ._perm import Perm

VERSION = 1
# Generators of degree 0 take no bytes, so their number is not bounded by the data.
_MOST_EMPTY_GENERATORS = 1 << 16


def _little_endian(images: "array[int]") -> "array[int]":
    if sys.byteorder == "big":
        images.byteswap()
    return images


def store(degree: int, generators: list[Perm]) -> tuple[int, int, int, bytes]:
    if degree == 0 and len(generators) > _MOST_EMPTY_GENERATORS:
        raise LimitError("a group of degree 0 has too many generators to be pickled")
    return VERSION, degree, len(generators), b"".join(_little_endian(g._images[:]).tobytes() for g in generators)


def load(state: object) -> tuple[Any, Any, Any]:
    """The generators, their degree and their number, as C takes them."""
    match state:
        case (1, int(degree), int(count), bytes(data)) if min(degree, count) >= 0:
            if len(data) != 4 * degree * count or (degree == 0 and count > _MOST_EMPTY_GENERATORS):
                raise InvalidArgumentError("pickle: the data do not match the degree and the number of generators")
            return pointer(_little_endian(array("I", data))), size(degree), size(count)
        case (int(version), *_) if VERSION < version < 1 << 32:
            raise InvalidArgumentError(f"pickle: format version {version} needs a newer permgrp")
    raise InvalidArgumentError("pickle: this is not the stored form of a group")
