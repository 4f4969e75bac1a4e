"""Series of subgroups."""

from __future__ import annotations

from collections.abc import Sequence
from typing import overload

from . import _c
from ._group import Group
from ._lazy import NUMBER_BYTES, OBJECT_BYTES, listed
from ._lists import rows
from ._methods import SeriesMethods
from ._native import size
from ._results import Module, SimpleType, simple_type


class Series(SeriesMethods, Sequence[Group]):
    """A descending sequence of subgroups. Factor i is term i over term i + 1."""

    @overload
    def __getitem__(self, index: int) -> Group: ...
    @overload
    def __getitem__(self, index: slice) -> list[Group]: ...
    def __getitem__(self, index: int | slice) -> Group | list[Group]:
        chosen = range(len(self))[index]
        if not isinstance(chosen, range):
            return self.term(chosen)
        return listed(lambda i: self.term(chosen[i]), len(chosen), len(chosen) * OBJECT_BYTES)

    def factor_names(self) -> list[str]:
        """The names of the factors of a composition or chief series, such as "A5" or "C2^10"."""
        return [self.factor_name(i) for i in range(len(self) - 1)]

    def factor_type(self, i: int) -> SimpleType:
        """A factor of a composition or chief series, as numbers."""
        return simple_type(3, _c.series_factor_type, self, size(i))

    def factor_module(self, i: int) -> Module:
        """An elementary abelian factor, as a module for the first term."""
        module = self.factor_module_handle(i)
        dimension = module.dimension()
        lines = rows(module.matrices(), dimension)
        count, total = len(lines) // dimension, len(lines) * (OBJECT_BYTES + dimension * NUMBER_BYTES)
        matrices = listed(lambda k: lines[k * dimension : (k + 1) * dimension], count, total)
        return Module(module.prime(), module.basis(), matrices)
