"""Straight-line programs and presentations. In a word, letter k is generator k - 1, and -k its inverse."""

from __future__ import annotations

from collections.abc import Iterable
from ctypes import c_size_t, c_void_p
from typing import Any

from ._errors import InvalidArgumentError
from ._native import Handle, Word, call, copied, counted, make, read, size
from ._perm import Perm, PermLike, Perms, many
from ._settings import compute, scalar, test

Words = Iterable[Iterable[int]]


def _joined(words: Words) -> tuple[Any, Any]:
    lists = [list(word) for word in words]
    if any(0 in word for word in lists):
        raise InvalidArgumentError("a word cannot hold the letter 0")
    return counted((letter for word in lists for letter in (*word, 0)), "i")


class Program(Handle):
    """A recipe for group elements. Lines count from 1: first the inputs, then one product for each step."""

    _kind = "program"

    def __init__(self, input_count: int, steps: Iterable[tuple[int, int]], outputs: Iterable[int]) -> None:
        lines, length = counted((line for left, right in steps for line in (left, right)), "i")
        call("program_new", size(input_count), lines, size(length.value // 2), *counted(outputs, "i"), self._out)

    @staticmethod
    def from_word(input_count: int, word: Iterable[int]) -> Program:
        """The program whose one output is this word."""
        return make(Program, "program_from_word", size(input_count), *counted(word, "i"))

    @property
    def input_count(self) -> int:
        """The number of inputs."""
        return self._count("input_count")

    @property
    def steps(self) -> list[tuple[int, int]]:
        """The two lines that each step multiplies."""
        lines = copied(read("program_steps_data", c_void_p, self), 2 * self._count("step_count"), "i")
        return list(zip(lines[::2], lines[1::2], strict=True))

    @property
    def outputs(self) -> list[int]:
        """The lines that are the results."""
        return copied(read("program_outputs_data", c_void_p, self), self._count("output_count"), "i").tolist()

    def evaluate(self, inputs: Iterable[PermLike]) -> list[Perm]:
        """The outputs for these permutations."""
        return compute(Perms, "program_evaluate", self, *many(inputs)).value()

    def is_satisfied_by(self, inputs: Iterable[PermLike]) -> bool:
        """Whether every output is the identity for these permutations."""
        return test("program_is_satisfied_by", self, *many(inputs))


class Presentation(Handle):
    """A number of generators, and relators in them."""

    _kind = "presentation"

    def __init__(self, generator_count: int, relators: Words) -> None:
        call("presentation_new", size(generator_count), *_joined(relators), self._out)

    @property
    def generator_count(self) -> int:
        """The number of generators."""
        return self._count("generator_count")

    @property
    def relators(self) -> list[list[int]]:
        """The relators, as words."""
        indices = range(self._count("relator_count"))
        return [make(Word, "presentation_relator", self, size(i)).value() for i in indices]

    def program(self) -> Program:
        """The program whose outputs are the relators."""
        return compute(Program, "presentation_program", self)

    def subgroup_index(self, subgroup: Words = ()) -> int:
        """The index of the subgroup that these words generate, by coset enumeration."""
        return scalar(c_size_t, "presentation_subgroup_index", self, *_joined(subgroup))

    def coset_action(self, subgroup: Words = ()) -> list[Perm]:
        """The generators as permutations of the cosets of that subgroup."""
        return compute(Perms, "presentation_coset_action", self, *_joined(subgroup)).value()
