"""The stored form of a group. Every version ever written must go on being read.

Version 1 is the tuple (1, degree, number of generators, their images as little-endian 32-bit
numbers). Version 2, for a sparse group, is (2, degree, the number of points that each generator moves,
those points each followed by its image), with both lists in the same encoding. Nothing that was computed
is stored, so nothing read is taken on trust.
"""

import sys
from array import array
from typing import Any

from . import _c
from ._errors import InvalidArgumentError, LimitError
from ._methods import GroupMethods
from ._native import pointer, size
from ._sparse import SparsePerms

VERSION = 2
# Generators of degree 0 take no bytes, so their number is not bounded by the data.
_MOST_EMPTY_GENERATORS = 1 << 16


def _little_endian(images: "array[int]") -> "array[int]":
    if sys.byteorder == "big":
        images.byteswap()
    return images


def store(group: GroupMethods) -> tuple[int, int, int | bytes, bytes]:
    if group.is_sparse():
        pairs, counts = map(_little_endian, group.sparse_generators()._flat_pairs())
        return 2, group.degree, counts.tobytes(), pairs.tobytes()
    degree, generators = group.degree, group.generators()
    if degree == 0 and len(generators) > _MOST_EMPTY_GENERATORS:
        raise LimitError("a group of degree 0 has too many generators to be pickled")
    return 1, degree, len(generators), b"".join(_little_endian(g._images[:]).tobytes() for g in generators)


def load(state: object) -> tuple[Any, ...]:
    """The C function that makes the group, and its arguments."""
    match state:
        case (1, int(degree), int(count), bytes(data)) if min(degree, count) >= 0:
            if len(data) != 4 * degree * count or (degree == 0 and count > _MOST_EMPTY_GENERATORS):
                raise InvalidArgumentError("pickle: the data do not match the degree and the number of generators")
            return _c.group_new, pointer(_little_endian(array("I", data))), size(degree), size(count)
        case (2, int(degree), bytes(counts), bytes(pairs)) if len(counts) % 4 == len(pairs) % 8 == 0:
            lists = (_little_endian(array("I", data)) for data in (pairs, counts))
            return _c.group_from_sparse, SparsePerms._of_flat_pairs(*lists), size(degree)
        case (2, *_):
            raise InvalidArgumentError("pickle: this form of version 2 needs a newer permgrp, or is damaged")
        case (int(version), *_) if VERSION < version < 1 << 32:
            raise InvalidArgumentError(f"pickle: format version {version} needs a newer permgrp")
    raise InvalidArgumentError("pickle: this is not the stored form of a group")
