"""Groups that hold only the points which their generators move."""

import pickle
import random
import struct
from typing import Any

import permgrp
import pytest
from permgrp import Group, SparsePerms

HUGE = 2**31
# Sym(3) on points that are far apart, times a group of order 2.
CYCLES = [[(0, 2**30, HUGE - 1)], [(0, 2**30)], [], [(5, 6), (7, 8)]]


def restored(state: object) -> Group:
    group = Group.__new__(Group)
    group.__setstate__(state)
    return group


def test_cycles_and_pairs_give_the_group_that_images_give() -> None:
    for seed in range(60):
        rng = random.Random(seed)
        degree = rng.choice([12, 300])
        supports = [rng.sample(range(12), rng.randrange(5)) for _ in range(rng.randrange(5))]
        pairs = [dict(zip(points, rng.sample(points, len(points)), strict=True)) for points in supports]
        dense = Group([[perm.get(x, x) for x in range(12)] for perm in pairs], 12)
        sparse = Group.from_pairs(pairs, degree)
        assert (sparse.degree, sparse.order(), sparse.is_sparse()) == (degree, dense.order(), degree > 256)
        assert sparse.generators() == dense.generators() and sparse == dense and hash(sparse) == hash(dense)
        listed = sparse.sparse_generators()
        assert listed.pairs() == [{x: y for x, y in perm.items() if x != y} for perm in pairs]
        assert Group.from_cycles(listed.cycles(), degree).generators() == dense.generators()
        strong = Group.from_sparse(sparse.sparse_strong_generators(), degree)
        assert strong.generators() == sparse.strong_generators()
        swap = SparsePerms.from_cycles([[(0, 1)]])
        assert sparse.contains_sparse(swap) == ([1, 0] in dense)


def test_nothing_is_written_out() -> None:
    with permgrp.settings(memory_limit=1 << 20):
        group = Group.from_cycles(CYCLES)
        assert (group.degree, group.order(), group.orbit(7)) == (HUGE, 12, [7, 8])
        assert group.pointwise_stabilizer([0, 5]).sparse_generators().cycles() == [[(2**30, HUGE - 1)]]
        assert repr(group) == f"Group.from_cycles({CYCLES}, degree={HUGE})"
        back = pickle.loads(pickle.dumps(group))
        assert back.sparse_generators().cycles() == CYCLES and not back.has_proven_order() and back == group
        with pytest.raises(permgrp.OutOfMemoryError):
            group.generators()


def test_text_stays_sparse_and_a_repr_is_read_back() -> None:
    group = Group.parse("[(1,2)(999999,1000000), (), (2,3)]")
    assert group.is_sparse() and group.sparse_generators().cycles() == [[(0, 1), (999998, 999999)], [], [(1, 2)]]
    back, notation = Group.read(repr(Group.from_cycles([[(1, 2)], []], 1000)))
    assert (back.degree, back.sparse_generators().cycles(), notation) == (1000, [[(1, 2)], []], ("python", 0))


def test_the_sample_of_version_2_opens() -> None:
    group = restored((2, 1000, struct.pack("<2I", 2, 0), struct.pack("<4I", 3, 999, 999, 3)))
    assert (group.degree, group.sparse_generators().cycles()) == (1000, [[(3, 999)], []])


@pytest.mark.parametrize(
    ("degree", "counts", "pairs"),
    [(9, [2], [3, 9, 9, 3]), (-1, [], []), (9, [1], [3, 4, 4, 3]), (9, [2], [3, 4, 4, 4]), (9, [1], [3, 3, 3])],
)
def test_a_damaged_state_is_refused(degree: int, counts: list[int], pairs: list[int]) -> None:
    with pytest.raises(permgrp.InvalidArgumentError):
        restored((2, degree, *(struct.pack(f"<{len(data)}I", *data) for data in (counts, pairs))))


@pytest.mark.parametrize(
    ("make", "generators", "error", "words"),
    [
        (Group.from_cycles, [[], [(0, 1), (1, 2)]], permgrp.InvalidArgumentError, "permutation 1: point 1 is repeated"),
        (Group.from_cycles, [[(0, -1)]], permgrp.InvalidArgumentError, "out of range"),
        (Group.from_cycles, [[1, 0]], TypeError, "list of cycles, and int is none"),
        (Group.from_cycles, ["(0,1)"], TypeError, "list of cycles, and str is none"),
        (Group.from_pairs, [{0: 1}], permgrp.InvalidArgumentError, "point 0 is given an image, but is none"),
        (Group.from_pairs, [[(0, 1, 2)]], permgrp.InvalidArgumentError, "a point and its image"),
        (Group.from_sparse, [[(0, 1)]], TypeError, "expected a permgrp.SparsePerms"),
    ],
)
def test_bad_input_is_refused_with_its_cause(make: Any, generators: Any, error: type[Exception], words: str) -> None:
    with pytest.raises(error, match=words):
        make(generators)
