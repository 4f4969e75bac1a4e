"""Long results: lists whose entries are made when they are read.

Such a list is a subclass of `list` whose own storage holds a placeholder for each entry. So it has its length, and
takes `append` and assignment, as any list does. A change that moves entries first makes them all.
"""

from __future__ import annotations

import operator
import sys
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, repeat
from typing import Any, Generic, NoReturn, SupportsIndex, TypeVar

from ._settings import memory_limit

T = TypeVar("T")

# About the bytes that Python takes for a number in a list, and for a small object or an empty list.
NUMBER_BYTES = 40
OBJECT_BYTES = 200

# A result of up to this size is an ordinary list. It is made in about the 100 ms that may lie between two polls.
_MOST_PLAIN_BYTES = 1 << 24
# An entry that cannot change is kept from this read on. So a few passes over a list hold one entry at a time, and
# an inner loop does not copy the same entries for ever. Any small value would do.
_READS_TO_KEEP = 8


class Entries(Generic[T]):
    """The entries of a result, by index. Those that can change are kept from the first read, so that changes last."""

    def __init__(self, make: Callable[[int], T], count: int, *, can_change: bool) -> None:
        self._make = make
        self._kept: dict[int, T] = {}
        self._reads = None if can_change else bytearray(count)

    def __call__(self, i: int) -> T:
        if i in self._kept:
            return self._kept[i]
        entry = self._make(i)
        if self._reads is not None and (reads := self._reads[i] + 1) < _READS_TO_KEEP:
            self._reads[i] = reads
            return entry
        return self._kept.setdefault(i, entry)


def _most_plain_bytes() -> int:
    return min(_MOST_PLAIN_BYTES, memory_limit() or _MOST_PLAIN_BYTES)


def is_short(size: int) -> bool:
    """Whether a result that takes this many bytes in Python is to be an ordinary list."""
    return size <= _most_plain_bytes()


def listed(make: Callable[[int], T], count: int, size: int, *, can_change: bool = True) -> list[T]:
    """The list of `make(i)` for each index below `count`, which would take `size` bytes."""
    if is_short(size):
        return [make(i) for i in range(count)]
    return lazy(Entries(make, count, can_change=can_change), count, size)


def measured(make: Callable[[int], T], count: int, size_of: Callable[[T], int]) -> list[T]:
    """Like `listed`, where an entry's size is known only once it is made. The first ones are made at once."""
    made: list[T] = []
    size, most = 0, _most_plain_bytes()
    while len(made) < count and size <= most:
        made.append(make(len(made)))
        size += size_of(made[-1])
    if len(made) == count:
        return made
    stored = chain(made, repeat(_UNREAD, count - len(made)))
    return LazyList._of(stored, Entries(make, count, can_change=True), 0, 1, size / len(made))


def lazy(entry: Callable[[int], T], count: int, size: int) -> list[T]:
    """Like `listed`, but the list is always lazy, and calls `entry` at every read."""
    return LazyList._of(repeat(_UNREAD, count), entry, 0, 1, size / max(count, 1))


class _Unread:
    """The placeholder. Only compiled code that reads a list's storage meets it, and must not take it for a value."""

    def _refuse(self, *_: object) -> NoReturn:
        raise TypeError("this function bypasses the methods of a long result of permgrp; give it list(result)")

    __eq__ = __ne__ = __lt__ = __le__ = __gt__ = __ge__ = _refuse
    __bool__ = __hash__ = __index__ = __float__ = __iter__ = __len__ = __getitem__ = _refuse

    def __repr__(self) -> str:
        return "<an unread entry of a long result of permgrp>"


_UNREAD: Any = _Unread()


class LongList(list[T]):
    """A long result. Once all its entries are made it has this class, and `list`'s own methods."""

    __slots__ = ("_entry", "_first", "_step", "_entry_size")
    # The placeholder at index i stands for `_entry(_first + i * _step)`.
    _entry: Callable[[int], T]
    _first: int
    _step: int
    _entry_size: float

    def __new__(cls, entries: Iterable[T] = ()) -> Any:
        """An ordinary list, for code that rebuilds a container as `type(x)(entries)`."""
        return list(entries)

    def __reduce_ex__(self, protocol: SupportsIndex) -> tuple[Any, ...]:
        return list, (), None, iter(self)

    def _fill(self) -> None:
        """Makes every entry, and lets go of the library's result. If that is interrupted, the list stays whole."""
        if self._entry is not _UNREAD:
            for i, entry in enumerate(self):
                list.__setitem__(self, i, entry)
            self.__class__, self._entry = LongList, _UNREAD


def _after_filling(name: str) -> Any:
    def method(self: LazyList[Any], /, *arguments: Any, **keywords: Any) -> Any:
        self._fill()
        return getattr(list, name)(self, *arguments, **keywords)

    return method


def _comparison(holds: Callable[[Any, Any], Any]) -> Any:
    def method(self: LazyList[Any], other: object) -> Any:
        if not isinstance(other, list):
            return NotImplemented
        is_ordering = holds not in (operator.eq, operator.ne)
        if other is not self and (is_ordering or len(self) == len(other)):
            for a, b in zip(self, other, strict=False):
                if not (a is b or a == b):
                    return holds(a, b) if is_ordering else holds is operator.ne
        return holds(len(self), len(other))

    return method


class LazyList(LongList[T]):
    """A long result with entries that are still to be made."""

    __slots__ = ()

    @staticmethod
    def _of(stored: Iterable[T], entry: Callable[[int], T], first: int, step: int, entry_size: float) -> LazyList[T]:
        result: LazyList[T] = list.__new__(LazyList)
        result._entry, result._first, result._step, result._entry_size = entry, first, step, entry_size
        list.extend(result, stored)
        return result

    def __iter__(self) -> Iterator[T]:
        entry, first, step = self._entry, self._first, self._step
        return (entry(first + i * step) if x is _UNREAD else x for i, x in enumerate(list.__iter__(self)))

    def __reversed__(self) -> Iterator[T]:
        for i in reversed(range(len(self))):
            if i >= len(self):
                return
            yield self[i]

    def __getitem__(self, index: Any) -> Any:
        entry, first, step = self._entry, self._first, self._step
        stored = list.__getitem__(self, index)
        if stored is _UNREAD:
            return entry(first + operator.index(index) % len(self) * step)
        if not isinstance(index, slice):
            return stored
        start, _, stride = index.indices(len(self))
        part = LazyList._of(stored, entry, first + start * step, step * stride, self._entry_size)
        return list(part) if is_short(int(len(part) * self._entry_size)) else part

    def copy(self) -> list[T]:
        return self[:]  # type: ignore[no-any-return]

    __copy__ = copy

    def __contains__(self, value: object) -> bool:
        return any(entry is value or entry == value for entry in self)

    def count(self, value: T, /) -> int:
        return operator.countOf(iter(self), value)

    def index(self, value: T, start: SupportsIndex = 0, stop: SupportsIndex = sys.maxsize, /) -> int:
        for i in range(len(self))[start:stop]:
            if (entry := self[i]) is value or entry == value:
                return i
        raise ValueError(f"{value!r} is not in list")

    def __repr__(self) -> str:
        return f"[{', '.join('[...]' if entry is self else repr(entry) for entry in self)}]"

    __eq__, __ne__ = _comparison(operator.eq), _comparison(operator.ne)
    __lt__, __le__ = _comparison(operator.lt), _comparison(operator.le)
    __gt__, __ge__ = _comparison(operator.gt), _comparison(operator.ge)

    def __add__(self, other: Any) -> Any:
        return [*self, *other] if isinstance(other, list) else NotImplemented

    def __radd__(self, other: Any) -> Any:
        """Leaves the sum to the other list, which reads the storage. A sum made here would turn its `+=` into `+`."""
        if isinstance(other, list):
            self._fill()
        return NotImplemented

    def __mul__(self, times: SupportsIndex) -> list[T]:
        return list(self) * times

    __rmul__ = __mul__

    def extend(self, entries: Iterable[T], /) -> None:
        list.extend(self, list(self) if entries is self else entries)

    def __iadd__(self, entries: Any) -> Any:
        self.extend(entries)
        return self

    def __setitem__(self, index: Any, value: Any) -> None:
        if isinstance(index, slice):
            self._fill()
        list.__setitem__(self, index, value)

    def pop(self, index: SupportsIndex = -1, /) -> T:
        if not self or operator.index(index) not in (-1, len(self) - 1):
            self._fill()
            return list.pop(self, index)
        last: T = self[-1]
        list.pop(self)
        return last

    insert, remove, reverse, sort = map(_after_filling, ("insert", "remove", "reverse", "sort"))
    __delitem__, __imul__ = map(_after_filling, ("__delitem__", "__imul__"))
