"""Permutations."""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from ctypes import byref, c_bool, c_int32, c_int64, c_size_t, c_void_p
from typing import Any, Protocol, SupportsIndex, overload

from . import _c
from ._errors import InvalidArgumentError, LimitError
from ._integer import Integer
from ._lazy import OBJECT_BYTES, listed
from ._library import Function
from ._lists import Points
from ._native import Handle, checked, copied, encoded, numbers, pointer, size, take_string, u32
from ._settings import compute, run, scalar
from ._text import Notation, read_text

_MOST_POINTS = 1 << 31
_IMAGE_BYTES = 4


class _HasArrayForm(Protocol):
    @property
    def array_form(self) -> list[int]: ...


PermLike = Iterable[SupportsIndex] | _HasArrayForm
"""A `Perm`, a list or NumPy array of images, or a SymPy permutation."""


def images_of(perm: PermLike, degree: int = 0) -> array[int]:
    """The images, unchecked, with fixed points up to this degree."""
    given: Any = perm._images if isinstance(perm, Perm) else getattr(perm, "array_form", perm)
    # A dictionary or a set would be read as its keys, which are often the identity.
    if isinstance(given, (str, int, Mapping, Set)):
        hint = "; Perm.parse and Group.parse read cycles" if isinstance(given, str) else ""
        raise TypeError(f"a permutation is the list of its images, not {type(given).__name__}{hint}")
    images = numbers(given)
    if degree > len(images):
        images.extend(range(len(images), degree))
    return images


def one(perm: PermLike, degree: int = 0) -> tuple[Any, Any]:
    """A permutation as C takes it: its images and its degree."""
    images = images_of(perm, degree)
    return pointer(images), c_size_t(len(images))


def two(a: PermLike, b: PermLike, degree: int = 0) -> tuple[Any, Any, Any]:
    """Two permutations on one degree, and that degree."""
    left = images_of(a, degree)
    right = images_of(b, len(left))
    return pointer(images_of(left, len(right))), pointer(right), c_size_t(len(right))


def many(perms: Iterable[PermLike], degree: int | None = None) -> tuple[Any, Any, Any]:
    """Permutations one after another, their degree and their number."""
    lists = [images_of(perm) for perm in perms]
    width = max(map(len, lists), default=0) if degree is None else size(degree).value
    if width > _MOST_POINTS:
        raise LimitError(f"degree {width} is above the limit of {_MOST_POINTS}")
    flat = array("I")
    for k, images in enumerate(lists):
        if len(images) > width and images[width:] != array("I", range(width, len(images))):
            raise InvalidArgumentError(f"permutation {k} moves a point past the degree {width}")
        flat += images[:width] if len(images) >= width else images_of(images, width)
    return pointer(flat), size(width), c_size_t(len(lists))


def blank(degree: int) -> Perm:
    """A permutation whose images a call is to write."""
    return Perm._of(array("I", [0]) * degree)


def written(degree: int, function: Function, *arguments: Any) -> Perm:
    """The permutation of this degree that a function writes last."""
    perm = blank(degree)
    run(function, *arguments, pointer(perm._images))
    return perm


def found(degree: int, function: Function, *arguments: Any) -> Perm | None:
    """Like `written`, for a function that then says whether there is one."""
    perm, exists = blank(degree), c_bool()
    run(function, *arguments, pointer(perm._images), byref(exists))
    return perm if exists else None


def perm_bytes(degree: int) -> int:
    """About the bytes of a `Perm`."""
    return OBJECT_BYTES + _IMAGE_BYTES * degree


class Perms(Handle):
    _type, _release = _c.permgrp_perms, _c.perms_free

    def value(self) -> list[Perm]:
        count, degree = _c.perms_len(self), _c.perms_degree(self)

        def entry(i: int) -> Perm:
            # The address is read here so that the function keeps the handle alive.
            return Perm._of(copied((_c.perms_data(self) or 0) + _IMAGE_BYTES * i * degree, degree))

        return listed(entry, count, count * perm_bytes(degree), can_change=False)


class Perm(Sequence[int]):
    """A permutation, as the sequence of its images. Fixed points at the end do not count in `==`."""

    __slots__ = ("_images",)
    _images: array[int]

    def __init__(self, images: PermLike) -> None:
        self._images = images_of(images)
        self.sign()

    @staticmethod
    def _of(images: array[int]) -> Perm:
        perm = Perm.__new__(Perm)
        perm._images = images
        return perm

    @staticmethod
    def parse(text: str | bytes, first_point: int = 0) -> Perm:
        """Reads cycles, such as "(0,1,2)(3,4)", whose points count from 0 or from 1."""
        perms = compute(Perms, _c.perms_parse, *encoded(text), u32(first_point)).value()
        if len(perms) > 1:
            raise InvalidArgumentError(f"text: it holds {len(perms)} permutations, not one")
        return perms[0] if perms else Perm([])

    @staticmethod
    def read_list(
        text: str | bytes, format: str = "auto", first_point: int | None = None
    ) -> tuple[list[Perm], Notation]:
        """Reads any number of permutations, as `Group.read` reads generators."""
        perms, notation = read_text(Perms, _c.perms_read, text, format, first_point)
        return perms.value(), notation

    def cycles(self, first_point: int = 0) -> str:
        """The cycles as text, with the points counted from 0 or from 1."""
        text = c_void_p()
        run(_c.perm_to_cycles, *one(self), u32(first_point), byref(text))
        return take_string(text)

    def order(self) -> int:
        """The least positive power that is the identity."""
        return compute(Integer, _c.perm_order, *one(self)).value()

    def sign(self) -> int:
        """1 for an even permutation, -1 for an odd one."""
        return scalar(c_int32, _c.perm_sign, *one(self))

    def cycle_type(self) -> list[int]:
        """The lengths of all cycles, descending, with a 1 for each fixed point."""
        return compute(Points, _c.perm_cycle_type, *one(self)).value()

    def conjugate(self, by: PermLike) -> Perm:
        """`~by * self * by`."""
        a, b, degree = two(self, by)
        return written(degree.value, _c.perm_conjugate, a, b, degree)

    def to_sympy(self) -> Any:
        """The same permutation as SymPy's."""
        from sympy.combinatorics import Permutation

        return Permutation(self._images.tolist())

    def __mul__(self, other: PermLike) -> Perm:
        a, b, degree = two(self, other)
        return written(degree.value, _c.perm_product, a, b, degree)

    def __invert__(self) -> Perm:
        return written(len(self), _c.perm_inverse, *one(self))

    def __pow__(self, exponent: int) -> Perm:
        small = exponent if abs(exponent) < 1 << 63 else exponent % self.order()
        if small >= 1 << 63:
            return (self ** (small >> 62)) ** (1 << 62) * self ** (small % (1 << 62))
        return written(len(self), _c.perm_power, *one(self), checked(c_int64, small))

    def __call__(self, point: int) -> int:
        """The image of a point; those past the degree are fixed."""
        return self._images[point] if u32(point).value < len(self) else point

    def __len__(self) -> int:
        return len(self._images)

    @overload
    def __getitem__(self, index: int) -> int: ...
    @overload
    def __getitem__(self, index: slice) -> list[int]: ...
    def __getitem__(self, index: int | slice) -> int | list[int]:
        return self._images[index].tolist() if isinstance(index, slice) else self._images[index]

    def __iter__(self) -> Iterator[int]:
        return iter(self._images)

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Any:
        """The images as a new array; with `copy=False`, as a view that cannot be written to."""
        import numpy

        view = numpy.frombuffer(memoryview(self._images).toreadonly(), dtype=numpy.uint32)
        wanted = view.dtype if dtype is None else numpy.dtype(dtype)
        if copy is None or copy:
            return view.astype(wanted)
        if wanted != view.dtype:
            raise InvalidArgumentError(f"copy=False: the images are uint32, so an array of {wanted} needs a copy")
        return view

    def _trimmed(self) -> bytes:
        end = len(self)
        while end and self._images[end - 1] == end - 1:
            end -= 1
        return self._images[:end].tobytes()

    def __eq__(self, other: object) -> bool:
        return self._trimmed() == other._trimmed() if isinstance(other, Perm) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._trimmed())

    def __reduce__(self) -> tuple[Any, ...]:
        return Perm, (self._images.tolist(),)

    def __repr__(self) -> str:
        return f"Perm({self._images.tolist()})"

    def __str__(self) -> str:
        return self.cycles()
