"""Matrix groups and their actions."""

from __future__ import annotations

from array import array
from collections.abc import Iterable
from ctypes import byref, c_bool, c_uint32
from typing import Any, SupportsIndex

from . import _c
from ._errors import InvalidArgumentError
from ._library import Function
from ._methods import MatrixActionMethods, MatrixGroupMethods, Ring
from ._native import counted, expect, pointer, size, u32
from ._perm import Perm, PermLike, blank, one
from ._settings import compute, run

VectorLike = Iterable[SupportsIndex]
MatrixLike = Iterable[VectorLike]


def _listed(values: Iterable[Any]) -> list[Any]:
    """The entries or the rows. A matrix of SymPy's would iterate over its entries, so `tolist` comes first."""
    return list(values.tolist() if hasattr(values, "tolist") else values)


def _joined(name: str, rows: MatrixLike, width: int, height: int | None = None) -> list[int]:
    """The entries of rows that must have this shape."""
    lines = [_listed(row) for row in _listed(rows)]
    if any(len(line) != width for line in lines) or height not in (None, len(lines)):
        shape = "rows" if height is None else f"{height} rows"
        raise InvalidArgumentError(f"{name}: expected {shape} of {width} entries")
    return [entry for line in lines for entry in line]


def _entries(values: Iterable[SupportsIndex]) -> tuple[Any, Any]:
    try:
        return counted(array("q", values), "q")  # type: ignore[type-var]
    except OverflowError:
        raise InvalidArgumentError("an entry needs more than 64 bits") from None


def _rows(entries: list[int], width: int) -> list[list[int]]:
    return [entries[start : start + width] for start in range(0, len(entries), width)]


class MatrixGroup(MatrixGroupMethods):
    """A group of invertible matrices over a `Ring`, which act on row vectors from the right.

    A matrix is a list of rows of integers, or a matrix of NumPy or SymPy. Without generators, give the `dimension`.

    >>> MatrixGroup(Ring.field(5), [[[1, 1], [0, 1]], [[0, -1], [1, 0]]]).order()
    120
    """

    def __init__(self, ring: Ring, generators: Iterable[MatrixLike], dimension: int | None = None) -> None:
        matrices = [_listed(matrix) for matrix in generators]
        if dimension is None:
            dimension = len(matrices[0]) if matrices else 0
        entries = [entry for matrix in matrices for entry in _joined("generators", matrix, dimension, dimension)]
        run(_c.matrix_group_new, expect(Ring, ring), size(dimension), *_entries(entries), self._out)

    def __repr__(self) -> str:
        return f"<MatrixGroup of dimension {self.dimension}>"

    def _matrix(self, matrix: MatrixLike) -> tuple[Any, Any]:
        return _entries(_joined("matrix", matrix, self.dimension, self.dimension))

    def __contains__(self, matrix: MatrixLike) -> bool:
        contains = c_bool()
        run(_c.matrix_group_contains, self, *self._matrix(matrix), byref(contains))
        return contains.value

    def action_on_vectors(self, seeds: Iterable[VectorLike] = ()) -> MatrixAction:
        """The action on the orbits of some vectors, or with no seed on all."""
        entries = _entries(_joined("seeds", seeds, self.dimension))
        return compute(MatrixAction, _c.matrix_group_action_on_vectors, self, *entries)

    def action_on_points(self, seeds: Iterable[VectorLike] = ()) -> MatrixAction:
        """The action on the orbits of the projective points that some vectors span, or with no seed on all."""
        entries = _entries(_joined("seeds", seeds, self.dimension))
        return compute(MatrixAction, _c.matrix_group_action_on_points, self, *entries)

    def action_on_subspaces(self, dimension: int, seeds: Iterable[MatrixLike] = ()) -> MatrixAction:
        """The action on the orbits of the subspaces of this dimension with some bases, or with no seed on all."""
        entries = _entries(entry for basis in seeds for entry in _joined("seeds", basis, self.dimension, dimension))
        return compute(MatrixAction, _c.matrix_group_action_on_subspaces, self, size(dimension), *entries)


class MatrixAction(MatrixActionMethods):
    """An action of a matrix group as a permutation group, with the maps in both directions."""

    def _permutation(self, function: Function, matrix: MatrixLike) -> Perm | None:
        degree, found = self.image().degree, c_bool()
        perm = blank(degree)
        run(function, self, *self.source()._matrix(matrix), size(degree), pointer(perm._images), byref(found))
        return perm if found else None

    def _written(self, count: int, function: Function, *arguments: Any) -> list[list[int]]:
        entries = array("q", [0]) * count
        run(function, self, *arguments, size(count), pointer(entries))
        return _rows(entries.tolist(), self.source().dimension)

    def image_of(self, matrix: MatrixLike) -> Perm | None:
        """The permutation of a member of the source, or None for any other matrix."""
        return self._permutation(_c.matrix_action_image_of, matrix)

    def permutation_of(self, matrix: MatrixLike) -> Perm | None:
        """The permutation of any invertible matrix that permutes the points, or None. It tests no membership."""
        return self._permutation(_c.matrix_action_permutation_of, matrix)

    def matrix_of(self, element: PermLike) -> list[list[int]]:
        """A member of the source that gives this member of the image. It is unique if the action is faithful."""
        return self._written(self.source().dimension ** 2, _c.matrix_action_matrix_of, *one(element))

    def object(self, point: int) -> list[list[int]]:
        """What a point stands for, as rows: one vector, the basis of a subspace, or one value of the determinant."""
        return self._written(self.object_length(point), _c.matrix_action_object, u32(point))

    def point_of(self, rows: MatrixLike) -> int | None:
        """The point that stands for the object with these rows, or for their span if it is projective, or None."""
        point, found = c_uint32(), c_bool()
        entries = _entries(_joined("rows", rows, self.source().dimension))
        run(_c.matrix_action_point_of, self, *entries, byref(point), byref(found))
        return point.value if found else None
