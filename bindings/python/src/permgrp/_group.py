"""What a permutation group has in Python beyond its generated methods."""

from __future__ import annotations

import copyreg
import random
from collections.abc import Iterable, Iterator
from ctypes import c_bool
from typing import Any, SupportsIndex

from . import _c, _pickling
from ._integer import Integer
from ._lazy import NUMBER_BYTES, OBJECT_BYTES, Entries, is_short, listed
from ._library import Function
from ._lists import Partition, Points, rows
from ._methods import ClassesHandle, DoubleCosetsHandle, GroupMethods
from ._native import call, counted, encoded, expect, make, pointer, size, u32
from ._perm import Perm, PermLike, Perms, blank, found, many, one, perm_bytes, two, written
from ._property import Holds, MayHold, callbacks
from ._results import Homomorphism, LazyOrbit, Orbit, StabilizerChain
from ._settings import RandomSource, compute, run, seeded_by, test
from ._sparse import Cycles, Pairs, SparsePerms
from ._text import Notation, read_text


class Group(GroupMethods):
    """An immutable permutation group on `range(degree)`, which remembers what it computes."""

    def __init__(self, generators: Iterable[PermLike] = (), degree: int | None = None) -> None:
        """The group of these permutations; a two-dimensional NumPy array gives one for each row."""
        run(_c.group_new, *many(generators, degree), self._out)

    @staticmethod
    def parse(text: str | bytes, first_point: int | None = None) -> Group:
        """Reads generators as GAP, Magma, Sage, SymPy, nauty and other systems print them."""
        if first_point is None:
            return compute(Group, _c.group_parse, *encoded(text))
        return compute(Group, _c.group_parse_from, *encoded(text), u32(first_point))

    @staticmethod
    def read(text: str | bytes, format: str = "auto", first_point: int | None = None) -> tuple[Group, Notation]:
        """Reads generators in one of the `formats()`, and says which format and first point it took."""
        return read_text(Group, _c.group_read, text, format, first_point)

    @staticmethod
    def from_strong_generators(base: Iterable[int], generators: Iterable[PermLike], degree: int | None = None) -> Group:
        """The group with this base and these strong generators, which are checked."""
        return compute(Group, _c.group_from_strong_generators, *counted(base), *many(generators, degree))

    @staticmethod
    def from_sparse(generators: SparsePerms, degree: int | None = None) -> Group:
        """The group of these permutations, which holds only the points that they move."""
        least = expect(SparsePerms, generators).least_degree()
        return compute(Group, _c.group_from_sparse, generators, size(least if degree is None else degree))

    @staticmethod
    def from_cycles(generators: Iterable[Cycles], degree: int | None = None) -> Group:
        """Like `from_sparse`, with each generator as a list of disjoint cycles."""
        return Group.from_sparse(SparsePerms.from_cycles(generators), degree)

    @staticmethod
    def from_pairs(generators: Iterable[Pairs], degree: int | None = None) -> Group:
        """Like `from_sparse`, with each generator as a dictionary from points to their images, or as such pairs."""
        return Group.from_sparse(SparsePerms.from_pairs(generators), degree)

    @staticmethod
    def from_sympy(group: Any) -> Group:
        """The same group as SymPy's."""
        return Group(group.generators, group.degree)

    def to_sympy(self) -> Any:
        """The same group as SymPy's."""
        from sympy.combinatorics import PermutationGroup

        return PermutationGroup([g.to_sympy() for g in self.generators() or [Perm(range(max(1, self.degree)))]])

    def to_numpy(self) -> Any:
        """The generators as the rows of an array."""
        import numpy

        generators = self.generators()
        return numpy.array(generators, dtype=numpy.uint32).reshape(len(generators), self.degree)

    def __repr__(self) -> str:
        if self.is_sparse():
            return f"Group.from_cycles({self.sparse_generators().cycles()}, degree={self.degree})"
        return f"Group({[list(g) for g in self.generators()]}, degree={self.degree})"

    def __reduce_ex__(self, protocol: SupportsIndex) -> tuple[Any, ...]:
        return copyreg.__newobj__, (type(self),), _pickling.store(self)  # type: ignore[attr-defined]

    def __setstate__(self, state: object) -> None:
        run(*_pickling.load(state), self._out)

    def __copy__(self) -> Group:
        return make(Group, _c.group_copy, self)

    def factored_order(self) -> dict[int, int]:
        """The exponent of each prime in the order."""
        return compute(Integer, _c.group_order, self).factors()

    def __contains__(self, element: PermLike) -> bool:
        return test(_c.group_contains, self, *one(element))

    def contains_each(self, elements: Iterable[PermLike]) -> list[bool]:
        """For each permutation, or each row of a NumPy array, whether it is in the group."""
        images, degree, count = many(elements)
        answers = (c_bool * count.value)()
        run(_c.group_contains_each, self, images, degree, count, answers)
        return list(answers)

    def __le__(self, other: Group) -> bool:
        return self.is_subgroup_of(other) if isinstance(other, Group) else NotImplemented

    def __eq__(self, other: object) -> bool:
        return test(_c.group_equals, self, other) if isinstance(other, Group) else NotImplemented

    def __hash__(self) -> int:
        return hash(tuple(tuple(orbit) for orbit in self.orbits() if len(orbit) > 1))

    def __iter__(self) -> Iterator[Perm]:
        walk, degree = self.elements_handle(), self.degree
        while (element := found(degree, _c.elements_next, walk, size(degree))) is not None:
            yield element

    def random_element(self, rng: RandomSource = random) -> Perm:
        """A uniform element, fresh at each call. It follows `rng`, and not the `seed` setting."""
        return self.random_elements(1, rng)[0]

    def random_elements(self, count: int, rng: RandomSource | None = None) -> list[Perm]:
        """Uniform elements. For fresh ones at each call give an `rng`: the module `random`, a `random.Random` or a
        NumPy generator. Without one they follow the `seed` setting, and every call gives the same."""
        if rng is not None:
            # The chain that the group keeps must follow the `seed` setting, since later answers depend on it.
            compute(Perms, _c.group_random_elements, self, 0)
        with seeded_by(rng):
            return compute(Perms, _c.group_random_elements, self, size(count)).value()

    def stabilizer_chain(self, base_prefix: Iterable[int] = ()) -> StabilizerChain:
        """A chain whose base starts with these points."""
        chain = compute(StabilizerChain, _c.group_stabilizer_chain, self, *counted(base_prefix))
        chain._degree = self.degree
        return chain

    def block_action(self, blocks: Iterable[Iterable[int]]) -> Homomorphism:
        """The action on the cells of an invariant partition, numbered by their least points."""
        return compute(Homomorphism, _c.group_block_action, self, Partition.of(blocks, "blocks", self.degree))

    def _action_on(self, function: Function, points: list[int]) -> tuple[list[list[int]], Homomorphism]:
        orbit = Points._blank()
        action = compute(Homomorphism, function, self, *counted(points), orbit._out)
        return rows(orbit.value(), len(points)), action

    def tuple_action(self, points: Iterable[int]) -> tuple[list[list[int]], Homomorphism]:
        """The images of a tuple, and the action on them."""
        return self._action_on(_c.group_tuple_action, list(points))

    def set_action(self, points: Iterable[int]) -> tuple[list[list[int]], Homomorphism]:
        """The images of a set, and the action on them."""
        return self._action_on(_c.group_set_action, sorted(set(points)))

    def sylow_system(self) -> dict[int, Group]:
        """Sylow subgroups of a solvable group that permute with each other, by prime."""
        system = self.sylow_system_handle()
        return dict(map(system.subgroup, range(len(system))))

    def conjugating_element(self, a: PermLike, b: PermLike) -> Perm | None:
        """Some element that conjugates a to b."""
        left, right, degree = two(a, b, self.degree)
        return found(degree.value, _c.group_conjugating_element, self, left, right, degree)

    def coset_intersection(self, a: PermLike, other: Group, b: PermLike) -> Perm | None:
        """Some element of both this group's right coset by a, and the other's by b."""
        left, right, degree = two(a, b, max(self.degree, expect(Group, other).degree))
        return found(degree.value, _c.group_coset_intersection, self, left, other, right, degree)

    def find_subgroup(self, holds: Holds, may_hold: MayHold | None = None) -> Group:
        """The elements with a property, which must form a subgroup. `may_hold(points, images)` prunes."""
        return compute(Group, _c.group_find_subgroup, self, *callbacks(holds, may_hold))

    def find_element(self, holds: Holds, may_hold: MayHold | None = None) -> Perm | None:
        """Some element with a property."""
        return found(self.degree, _c.group_find_element, self, *callbacks(holds, may_hold))

    def coset_representative(self, element: PermLike) -> Perm:
        """The least member of the group's right coset by a permutation."""
        images, degree = one(element, self.degree)
        return written(degree.value, _c.group_coset_representative, self, images, degree)

    def _represented(self, parts: ClassesHandle | DoubleCosetsHandle, representative: Function) -> list[Orbit[Perm]]:
        count, degree = len(parts), self.degree

        def element(i: int) -> Perm:
            perm = blank(degree)
            call(representative, parts, i, degree, pointer(perm._images))
            return perm

        total = count * (OBJECT_BYTES + perm_bytes(degree))
        if is_short(total):
            return [Orbit(element(i), parts.size(i)) for i in range(count)]
        elements = Entries(element, count, can_change=False)
        return listed(lambda i: LazyOrbit(elements, i, parts.size(i)), count, total)

    def conjugacy_classes(self) -> list[Orbit[Perm]]:
        """A representative and the size of each class, that of the identity first."""
        return self._represented(self.conjugacy_classes_handle(), _c.classes_representative)

    def double_cosets(self, left: Group, right: Group) -> list[Orbit[Perm]]:
        """A representative and the size of each double coset of two subgroups."""
        return self._represented(self.double_cosets_handle(left, right), _c.double_cosets_representative)

    def set_orbits(self, k: int) -> list[Orbit[list[int]]]:
        """The least set and the size of each orbit on the sets of k points."""
        orbits = self.set_orbits_handle(k)
        total = len(orbits) * (2 * OBJECT_BYTES + size(k).value * NUMBER_BYTES)
        return listed(lambda i: Orbit(orbits.representative(i), orbits.size(i)), len(orbits), total)
