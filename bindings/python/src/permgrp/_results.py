"""The objects that a group's methods return."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from ctypes import byref, c_int, c_uint32
from functools import cached_property
from typing import Any, Generic, NamedTuple, TypeVar

from . import _c
from ._enums import SimpleFamily
from ._library import Function
from ._lists import Points, rows
from ._methods import HomomorphismMethods, PolycyclicSequenceMethods, RecognitionMethods, StabilizerChainMethods
from ._native import call, counted, label, size, u32
from ._perm import Perm, PermLike, one, written
from ._settings import compute

T = TypeVar("T")


class SimpleType(NamedTuple):
    """A direct product of `copies` simple groups; a number that the family lacks is 0."""

    family: str
    parameter: int
    field_size: int
    copies: int = 1


def simple_type(count: int, function: Function, *arguments: Any) -> SimpleType:
    family, values = c_int(), [c_uint32() for _ in range(count)]
    call(function, *arguments, byref(family), *map(byref, values))
    return SimpleType(label(SimpleFamily(family.value)), *(value.value for value in values))


class Orbit(Generic[T]):
    """A conjugacy class, a double coset or an orbit of sets."""

    def __init__(self, representative: T, size: int) -> None:
        self.representative, self.size = representative, size

    def __repr__(self) -> str:
        return f"Orbit({self.representative!r}, {self.size})"


class LazyOrbit(Orbit[T]):
    """An entry of a long result. It fetches its representative at each read, unless one has been assigned."""

    __slots__ = ("_representatives", "_index")

    def __init__(self, representatives: Callable[[int], T], index: int, size: int) -> None:
        self._representatives, self._index, self.size = representatives, index, size

    def __getattr__(self, name: str) -> T:
        if name != "representative":
            raise AttributeError(f"'Orbit' object has no attribute {name!r}")
        return self._representatives(self._index)

    def __reduce__(self) -> tuple[Any, ...]:
        return Orbit, (self.representative, self.size), vars(self)


class Module(NamedTuple):
    """An elementary abelian factor, with a matrix on row vectors for each generator of the group."""

    prime: int
    basis: list[Perm]
    matrices: list[list[list[int]]]


class StabilizerChain(StabilizerChainMethods):
    """A proven chain. Level i belongs to base point i."""

    @cached_property
    def _degree(self) -> int:
        """The trivial group below the last level knows it, if the chain's maker has not set it."""
        return self.stabilizer(len(self.base())).degree

    def transversal(self, level: int, point: int) -> Perm:
        """The element of a level that maps its base point to this one."""
        return written(self._degree, _c.chain_transversal, self, size(level), u32(point), size(self._degree))


class Homomorphism(HomomorphismMethods):
    """A homomorphism onto a permutation group. Call it on an element of its source."""

    def __call__(self, element: PermLike) -> Perm:
        degree = self.image().degree
        return written(degree, _c.homomorphism_image_of, self, *one(element), size(degree))

    def preimage_of(self, element: PermLike) -> Perm:
        """Some element that maps to this one."""
        degree = self.source().degree
        return written(degree, _c.homomorphism_preimage_of, self, *one(element), size(degree))


class PolycyclicSequence(PolycyclicSequenceMethods):
    """A polycyclic generating sequence of a solvable group, along an elementary abelian normal series."""

    def element(self, exponents: Iterable[int]) -> Perm:
        """The member with these exponents."""
        degree = self.degree()
        return written(degree, _c.polycyclic_sequence_element, self, *counted(exponents), size(degree))


class Recognition(RecognitionMethods):
    """An isomorphism from a composition factor to its standard copy. Call it on an element of its source."""

    def type(self) -> SimpleType:
        """Which simple group the factor is."""
        return simple_type(2, _c.recognition_type, self)

    def __call__(self, element: PermLike) -> Perm:
        degree = self.standard_copy().degree
        return written(degree, _c.recognition_image_of, self, *one(element), size(degree))

    def preimage_of(self, element: PermLike) -> Perm:
        """An element of the source that maps to this one of the standard copy."""
        degree = self.source().degree
        return written(degree, _c.recognition_preimage_of, self, *one(element), size(degree))

    def matrix_of(self, element: PermLike) -> list[list[int]]:
        """A matrix in SL, Sp, SU or Omega for an element of the source, if the factor is classical."""
        return rows(compute(Points, _c.recognition_matrix_of, self, *one(element)).value(), self.type().parameter)

    def form(self) -> list[list[int]]:
        """The Gram matrix of the form that those matrices keep, or the coefficients of a quadratic form."""
        return rows(compute(Points, _c.recognition_form, self).value(), self.type().parameter)

    def preimage_of_matrix(self, matrix: Iterable[Iterable[int]]) -> Perm:
        """An element of the source that maps to this matrix."""
        degree, entries = self.source().degree, counted(entry for row in matrix for entry in row)
        return written(degree, _c.recognition_preimage_of_matrix, self, *entries, size(degree))
