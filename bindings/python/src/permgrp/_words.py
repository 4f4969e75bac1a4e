"""Straight-line programs and presentations. In a word, letter k is generator k - 1, and -k its inverse."""

from __future__ import annotations

from collections.abc import Iterable
from ctypes import c_size_t
from typing import Any

from . import _c
from ._errors import InvalidArgumentError
from ._lazy import OBJECT_BYTES, listed, measured
from ._lists import list_bytes, number_list
from ._methods import PresentationMethods, ProgramMethods
from ._native import call, copied, counted, make, size
from ._perm import Perm, Perms
from ._settings import compute, scalar

Words = Iterable[Iterable[int]]


def _joined(words: Words) -> tuple[Any, Any]:
    lists = [list(word) for word in words]
    if any(0 in word for word in lists):
        raise InvalidArgumentError("a word cannot hold the letter 0")
    return counted((letter for word in lists for letter in (*word, 0)), "i")


class Program(ProgramMethods):
    """A recipe for group elements. Lines count from 1: first the inputs, then one product for each step."""

    def __init__(self, input_count: int, steps: Iterable[tuple[int, int]], outputs: Iterable[int]) -> None:
        lines, length = counted((line for left, right in steps for line in (left, right)), "i")
        call(_c.program_new, size(input_count), lines, size(length.value // 2), *counted(outputs, "i"), self._out)

    @staticmethod
    def from_word(input_count: int, word: Iterable[int]) -> Program:
        """The program whose one output is this word."""
        return make(Program, _c.program_from_word, size(input_count), *counted(word, "i"))

    @property
    def steps(self) -> list[tuple[int, int]]:
        """The two lines that each step multiplies."""
        lines = copied(_c.program_steps_data(self), 2 * self.step_count(), "i")
        count = len(lines) // 2
        return listed(lambda i: (lines[2 * i], lines[2 * i + 1]), count, count * OBJECT_BYTES, can_change=False)

    @property
    def outputs(self) -> list[int]:
        """The lines that are the results."""
        return number_list(copied(_c.program_outputs_data(self), self.output_count(), "i"))


class Presentation(PresentationMethods):
    """A number of generators, and relators in them."""

    def __init__(self, generator_count: int, relators: Words) -> None:
        call(_c.presentation_new, size(generator_count), *_joined(relators), self._out)

    @property
    def relators(self) -> list[list[int]]:
        """The relators, as words."""
        return measured(self.relator, self.relator_count(), list_bytes)

    def subgroup_index(self, subgroup: Words = ()) -> int:
        """The index of the subgroup that these words generate, by coset enumeration."""
        return scalar(c_size_t, _c.presentation_subgroup_index, self, *_joined(subgroup))

    def coset_action(self, subgroup: Words = ()) -> list[Perm]:
        """The generators as permutations of the cosets of that subgroup."""
        return compute(Perms, _c.presentation_coset_action, self, *_joined(subgroup)).value()
