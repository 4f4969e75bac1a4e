"""Groups of any Python objects that can be multiplied, inverted and compared."""

from __future__ import annotations

import itertools
import operator
from collections.abc import Callable, Iterable
from ctypes import byref, c_double, c_size_t, c_void_p
from functools import partial
from typing import Any, Generic, TypeVar

from . import _c
from ._errors import PreconditionError
from ._library import Function
from ._lists import Points, rows
from ._methods import BlackBoxMethods
from ._native import counted, expect, size
from ._perm import Perm, PermLike
from ._results import SimpleType, simple_type
from ._settings import RandomSource, call_back, compute, guarded, run, seeded_by
from ._shutdown import abandonable
from ._words import Program

T = TypeVar("T")


class _Operations(Generic[T]):
    """The callbacks of a black box. The library sees each element as a number, in place of a pointer.

    If Ctrl-C is raised as a callback is entered, ctypes returns an arbitrary number, which may be that of a live
    element. So a call that is failing releases nothing, and what it made is held until the last related box goes.
    """

    def __init__(self, multiply: Callable[[T, T], T], invert: Callable[[T], T], equal: Callable[[T, T], bool]) -> None:
        held: dict[int, T] = {}
        numbers = itertools.count(1)

        def hold(element: T) -> int:
            held[number := next(numbers)] = element
            return number

        self.held, self.hold = held, hold
        self.callbacks = (
            _c.BlackboxNewMultiply(guarded(lambda _, a, b: hold(multiply(held[a], held[b])), 0)),
            _c.BlackboxNewInvert(guarded(lambda _, a: hold(invert(held[a])), 0)),
            _c.BlackboxNewEqual(guarded(lambda _, a, b: bool(equal(held[a], held[b])), True)),
            _c.BlackboxNewRelease(guarded(lambda _, a: held.pop(a, None), None)),
        )

    def lend(self, elements: Iterable[T], use: Callable[[Any, Any], None]) -> None:
        numbers = [self.hold(element) for element in elements]
        try:
            use((c_void_p * len(numbers))(*numbers), size(len(numbers)))
        finally:
            for number in numbers:
                del self.held[number]

    def take(self, numbers: Iterable[int]) -> list[T]:
        return [self.held.pop(number) for number in numbers]


class BlackBox(BlackBoxMethods[T]):
    """A finite group of opaque elements. Its algorithms may err, with the probability that each is given."""

    _operations: _Operations[T]

    def __init__(
        self,
        generators: Iterable[T],
        length_bound: int,
        multiply: Callable[[T, T], T] = operator.mul,
        invert: Callable[[T], T] = operator.invert,  # type: ignore[assignment]
        equal: Callable[[T, T], bool] = operator.eq,
    ) -> None:
        """`length_bound` is at least the length of every chain of subgroups; log2 of the order will do."""
        operations = _Operations(multiply, invert, equal)
        self._bind(operations)
        callbacks, bound = operations.callbacks, size(length_bound)
        operations.lend(generators, lambda *given: run(_c.blackbox_new, *callbacks, None, *given, bound, self._out))

    def _bind(self, operations: _Operations[T]) -> None:
        self._operations = operations
        # Freeing a box releases its elements, and so runs callbacks.
        self._free = guarded(partial(abandonable, self._free), None, always=True)

    def _adopt(self, written: _c.permgrp_blackbox) -> BlackBox[T]:
        """Takes over a box from a call that has raised nothing; any other may hold an arbitrary number."""
        box = type(self)._blank()
        box._bind(self._operations)
        box._as_parameter_.value = written.value
        return box

    def _elements(self, function: Function, count: int, rng: RandomSource | None, *more: Any) -> list[T]:
        out = (c_void_p * size(count).value)()
        with seeded_by(rng):
            run(function, self, size(count), *more, out)
        return self._operations.take(out)

    def _series(self, function: Function, count: int, error: float) -> list[BlackBox[T]]:
        out, written = (_c.permgrp_blackbox * size(count).value)(), c_size_t()
        run(function, self, size(count), c_double(error), out, byref(written))
        return [self._adopt(term) for term in out[: written.value]]

    def generators(self) -> list[T]:
        """The generators; none is the identity."""
        out = (c_void_p * self.generator_count())()
        for i in range(len(out)):
            number = c_void_p()
            call_back(_c.blackbox_generator, self, size(i), byref(number))
            out[i] = number
        return self._operations.take(out)

    def subgroup(self, elements: Iterable[T]) -> BlackBox[T]:
        """The subgroup that these members generate."""
        out = _c.permgrp_blackbox()
        self._operations.lend(elements, lambda *given: run(_c.blackbox_subgroup, self, *given, byref(out)))
        return self._adopt(out)

    def evaluate(self, program: Program, inputs: Iterable[T]) -> list[T]:
        """The outputs of a program for these elements."""
        out = (c_void_p * expect(Program, program).output_count())()
        self._operations.lend(inputs, lambda *given: run(_c.blackbox_evaluate, self, program, *given, out))
        return self._operations.take(out)

    def random_elements(self, count: int, rng: RandomSource | None = None) -> list[T]:
        """Elements by product replacement, near uniform in practice. They are fresh at each call only with an `rng`."""
        return self._elements(_c.blackbox_random_elements, count, rng)

    def random_subproducts(self, count: int, rng: RandomSource | None = None) -> list[T]:
        """Elements that each avoid any given proper subgroup with probability at least 1/2; fresh with an `rng`."""
        return self._elements(_c.blackbox_random_subproducts, count, rng)

    def uniform_elements(self, count: int, bit_length: int, error: float, rng: RandomSource | None = None) -> list[T]:
        """Elements that are proven to be uniform but for `error`, if the order is at most 2 to the `bit_length`."""
        return self._elements(_c.blackbox_uniform_elements, count, rng, size(bit_length), c_double(error))

    def derived_series(self, count: int, error: float) -> list[BlackBox[T]]:
        """The first terms of the derived series; fewer if one is trivial."""
        return self._series(_c.blackbox_derived_series, count, error)

    def lower_central_series(self, count: int, error: float) -> list[BlackBox[T]]:
        """The first terms of the lower central series; fewer if one is trivial."""
        return self._series(_c.blackbox_lower_central_series, count, error)

    def type(self) -> SimpleType:
        """Which simple group a box from `recognize` is."""
        return simple_type(2, _c.blackbox_type, self)

    def _parameter(self, family: str) -> int:
        found = self.type()
        if found.family != family:
            raise PreconditionError(f"blackbox: it was recognised as {found.family}, not as {family}")
        return found.parameter

    def _image(self, element: T) -> list[int]:
        found: list[Points] = []
        self._operations.lend(
            [element], lambda numbers, _: found.append(compute(Points, _c.blackbox_image_of, self, numbers[0]))
        )
        return found[0].value()

    def _preimage(self, entries: Iterable[int]) -> T:
        out = (c_void_p * 1)()
        run(_c.blackbox_preimage_of, self, *counted(entries), out)
        return self._operations.take(out)[0]

    def image_of(self, element: T) -> Perm:
        """The permutation of an element, in a box that was recognised as alternating."""
        self._parameter("alternating")
        return Perm(self._image(element))

    def preimage_of(self, element: PermLike) -> T:
        """The element for an even permutation, in a box that was recognised as alternating."""
        degree, images = self._parameter("alternating"), list(Perm(element))
        while len(images) > degree and images[-1] == len(images) - 1:
            images.pop()
        return self._preimage([*images, *range(len(images), degree)])

    def matrix_of(self, element: T) -> list[list[int]]:
        """A matrix in SL(d,q) for an element, in a box that was recognised as linear. It is unique up to a scalar."""
        dimension = self._parameter("linear")
        return rows(self._image(element), dimension)

    def preimage_of_matrix(self, matrix: Iterable[Iterable[int]]) -> T:
        """The element for a scalar multiple of a matrix in SL(d,q), in a box that was recognised as linear."""
        self._parameter("linear")
        return self._preimage(entry for row in matrix for entry in row)
