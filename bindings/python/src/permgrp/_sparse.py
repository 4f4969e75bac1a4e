"""Permutations that are given by the points they move."""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Mapping
from itertools import accumulate, chain
from typing import Any, SupportsIndex

from . import _c
from ._errors import InvalidArgumentError
from ._lazy import NUMBER_BYTES, OBJECT_BYTES, listed
from ._library import Function
from ._lists import Points
from ._methods import SparsePermsMethods
from ._native import copied, counted, numbers, pointer, size
from ._settings import compute, run

Cycles = Iterable[Iterable[SupportsIndex]]
"""A permutation as its disjoint cycles, such as `[(0, 1), (5, 7, 6)]`."""

Pairs = Mapping[Any, Any] | Iterable[Iterable[SupportsIndex]]
"""A permutation as a dictionary from points to their images, or as pairs of those."""


def _starts(sizes: Iterable[int]) -> array[int]:
    """Where each piece of these sizes starts, and where the last ends."""
    return array("Q", accumulate(sizes, initial=0))


def _rows(perm: Iterable[Iterable[SupportsIndex]], what: str) -> list[list[SupportsIndex]]:
    """The cycles or the pairs of one permutation. A list of images or a text is refused by name."""
    rows = [perm] if isinstance(perm, (str, bytes)) else list(perm)
    for row in rows:
        if isinstance(row, (str, bytes)) or not isinstance(row, Iterable):
            raise TypeError(f"a permutation is here a list of {what}, and {type(row).__name__} is none")
    return [list(row) for row in rows]


class SparsePerms(SparsePermsMethods):
    """An immutable list of permutations that holds only the points they move."""

    @staticmethod
    def from_cycles(perms: Iterable[Cycles]) -> SparsePerms:
        """The permutations with these disjoint cycles."""
        points, lengths, counts = array("I"), array("I"), array("I")
        for perm in perms:
            cycles = _rows(perm, "cycles")
            points += numbers(chain.from_iterable(cycles))
            lengths.extend(map(len, cycles))
            counts.append(len(cycles))
        return compute(SparsePerms, _c.sparse_from_cycles, *counted(points), *counted(lengths), *counted(counts))

    @staticmethod
    def from_pairs(perms: Iterable[Pairs]) -> SparsePerms:
        """The permutations that map points to these images, and fix all others."""
        flat, counts = array("I"), array("I")
        for k, perm in enumerate(perms):
            pairs = _rows(perm.items() if isinstance(perm, Mapping) else perm, "pairs")
            if any(len(pair) != 2 for pair in pairs):
                raise InvalidArgumentError(f"pairs, permutation {k}: each must be a point and its image")
            flat += numbers(chain.from_iterable(pairs))
            counts.append(len(pairs))
        return SparsePerms._of_flat_pairs(flat, counts)

    @staticmethod
    def _of_flat_pairs(flat: array[int], counts: array[int]) -> SparsePerms:
        return compute(SparsePerms, _c.sparse_from_pairs, pointer(flat), size(len(flat) // 2), *counted(counts))

    def _arrays(self, function: Function, count: int) -> list[array[int]]:
        lists = [Points._blank() for _ in range(count)]
        run(function, self, *(points._out for points in lists))
        return [copied(_c.points_data(points), _c.points_len(points)) for points in lists]

    def _flat_pairs(self) -> list[array[int]]:
        return self._arrays(_c.sparse_pairs, 2)

    def cycles(self) -> list[list[tuple[int, ...]]]:
        """For each permutation, its cycles of more than one point. Each starts at its least, and those ascend."""
        points, lengths, counts = self._arrays(_c.sparse_cycles, 3)
        starts, firsts = _starts(lengths), _starts(counts)

        def entry(i: int) -> list[tuple[int, ...]]:
            return [tuple(points[starts[k] : starts[k + 1]]) for k in range(firsts[i], firsts[i + 1])]

        return listed(entry, len(counts), len(counts) * OBJECT_BYTES + (len(lengths) + len(points)) * NUMBER_BYTES)

    def pairs(self) -> list[dict[int, int]]:
        """For each permutation, the images of the points that it moves."""
        flat, counts = self._flat_pairs()
        starts = _starts(counts)

        def entry(i: int) -> dict[int, int]:
            own = flat[2 * starts[i] : 2 * starts[i + 1]]
            return dict(zip(own[::2], own[1::2], strict=True))

        return listed(entry, len(counts), len(counts) * OBJECT_BYTES + len(flat) * NUMBER_BYTES)

    def __repr__(self) -> str:
        return f"SparsePerms.from_cycles({self.cycles()})"
