"""The library's lists, to and from Python's."""

from array import array
from collections.abc import Iterable
from ctypes import byref, c_size_t, c_void_p
from functools import partial

from . import _c
from ._errors import InvalidArgumentError
from ._lazy import NUMBER_BYTES, OBJECT_BYTES, is_short, lazy, listed, measured
from ._native import H, Handle, call, copied, counted, make
from ._settings import compute


def list_bytes(numbers: list[int]) -> int:
    """About the bytes of a list of numbers."""
    return OBJECT_BYTES + len(numbers) * NUMBER_BYTES


def rows(values: list[int], width: int) -> list[list[int]]:
    if not width:
        return [[]]
    count = len(values) // width
    return listed(lambda i: values[i * width : (i + 1) * width], count, count * (OBJECT_BYTES + width * NUMBER_BYTES))


def number_list(values: "array[int]") -> list[int]:
    """The numbers as a list, which reads them from the array if they are many."""
    size = len(values) * NUMBER_BYTES
    return values.tolist() if is_short(size) else lazy(values.__getitem__, len(values), size)


class Points(Handle):
    _type, _release = _c.permgrp_points, _c.points_free

    def value(self) -> list[int]:
        return number_list(copied(_c.points_data(self), _c.points_len(self)))


class Word(Handle):
    _type, _release = _c.permgrp_word, _c.word_free

    def value(self) -> list[int]:
        return number_list(copied(_c.word_data(self), _c.word_len(self), "i"))


class Partition(Handle):
    _type, _release = _c.permgrp_partition, _c.partition_free

    @staticmethod
    def of(cells: Iterable[Iterable[int]], name: str, degree: int | None = None) -> "Partition":
        """The partition with these cells, which a refusal names as the argument `name`."""
        pairs = sorted((point, i) for i, cell in enumerate(filter(None, map(list, cells))) for point in cell)
        if [point for point, _ in pairs] != list(range(len(pairs) if degree is None else degree)):
            raise InvalidArgumentError(f"{name}: they must hold each point exactly once")
        return compute(Partition, _c.partition_new, *counted(i for _, i in pairs))

    def cell(self, i: int) -> list[int]:
        points, count = c_void_p(), c_size_t()
        call(_c.partition_cell, self, i, byref(points), byref(count))
        return number_list(copied(points.value, count.value))

    def value(self) -> list[list[int]]:
        return measured(self.cell, _c.partition_len(self), list_bytes)


class Partitions(Handle):
    _type, _release = _c.permgrp_partitions, _c.partitions_free

    def value(self) -> list[list[list[int]]]:
        def system(i: int) -> list[list[int]]:
            return make(Partition, _c.partitions_get, self, i).value()

        return measured(system, _c.partitions_len(self), lambda blocks: len(blocks) * list_bytes(blocks[0]))


class Groups(Handle):
    _type, _release = _c.permgrp_groups, _c.groups_free

    def value(self, kind: type[H]) -> list[H]:
        count = _c.groups_len(self)
        return listed(partial(make, kind, _c.groups_get, self), count, count * OBJECT_BYTES)
