"""Long results, against the ordinary lists that they stand for."""

import bisect
import copy
import dataclasses
import gc
import heapq
import json
import operator
import pickle
import random
import tracemalloc
from array import array
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import numpy
import permgrp
import pytest
from permgrp import Group, Orbit, Perm, _lazy

SYM4, SYM5 = Group.symmetric(4), Group.symmetric(5)
SMALL = Group([[1, 0, 2, 3, 4]])
TURN = Group([[(x + 4) % 24 for x in range(24)]])
WIDE = Group.cyclic(2).direct_product(Group.cyclic(2)).direct_product(Group.cyclic(2))
REGULAR = WIDE.coset_action(Group([], 6)).image()

RESULTS: dict[str, Callable[[], list[Any]]] = {
    "orbit": lambda: Group.cyclic(12).orbit(0),
    "orbits": TURN.orbits,
    "all_blocks": Group.cyclic(12).all_blocks,
    "all_minimal_blocks": REGULAR.all_minimal_blocks,
    "strong_generators": SYM5.strong_generators,
    "cycles": lambda: WIDE.sparse_generators().cycles(),
    "pairs": lambda: WIDE.sparse_generators().pairs(),
    "random_elements": lambda: SYM5.random_elements(9),
    "right_transversal": lambda: SYM5.right_transversal(SMALL),
    "conjugacy_classes": SYM5.conjugacy_classes,
    "double_cosets": lambda: SYM5.double_cosets(SMALL, SMALL),
    "set_orbits": lambda: Group.cyclic(7).set_orbits(3),
    "tuple_action": lambda: SYM4.tuple_action([0, 1])[0],
    "series_slice": lambda: Group.symmetric(4).derived_series()[::-1],
    "minimal_normal_subgroups": WIDE.minimal_normal_subgroups,
    "matrices": lambda: SYM4.chief_series().factor_module(2).matrices,
    "short_word": lambda: SYM5.short_word([4, 3, 2, 1, 0]),
    "relators": lambda: SYM4.presentation()[0].relators,
    "steps": lambda: SYM5.short_presentation()[0].steps,
}


@contextmanager
def everything_long() -> Iterator[None]:
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(_lazy, "_MOST_PLAIN_BYTES", 1)
        yield


def both(name: str) -> tuple[list[Any], list[Any]]:
    """A result as a lazy list, and as an ordinary one."""
    with everything_long():
        lazy = RESULTS[name]()
    plain = RESULTS[name]()
    assert type(lazy) is _lazy.LazyList and type(plain) is list
    return lazy, plain


@pytest.mark.parametrize("name", RESULTS)
def test_a_long_result_reads_as_the_short_one(name: str) -> None:
    lazy, plain = both(name)
    gc.collect()
    assert isinstance(lazy, list) and len(lazy) == len(plain)
    for view in (lambda x: x, list, reversed, copy.copy, copy.deepcopy, lambda x: x[::-2], lambda x: [x[-1]] + x):
        assert repr(list(view(lazy))) == repr(list(view(plain)))
    lazy = both(name)[0]
    assert repr(lazy) == repr(plain)
    if not isinstance(plain[0], Orbit):
        assert lazy == plain and plain == lazy
    for protocol in range(pickle.HIGHEST_PROTOCOL + 1):
        data = pickle.dumps(lazy, protocol)
        assert b"Lazy" not in data and b"Long" not in data
        assert repr(pickle.loads(data)) == repr(plain)


@pytest.mark.parametrize("name", ["orbit", "orbits", "all_blocks", "steps"])
def test_other_libraries_take_it_for_a_list(name: str) -> None:
    @dataclasses.dataclass
    class Record:
        field: list[Any]

    def shape(x: list[Any]) -> object:
        match x:
            case [first, *rest]:
                return first, rest
        return None

    uses: list[Callable[[Any], Any]] = [json.dumps, sorted, tuple, max, shape, lambda x: json.dumps({"a": x}, indent=1)]
    uses += [lambda x: dataclasses.asdict(Record(x)), lambda x: random.Random(1).sample(x, 2), lambda x: [*x]]
    if name != "all_blocks":
        uses += [lambda x: numpy.array(x).tolist(), lambda x: bisect.bisect(x, x[1])]
    if name == "orbit":
        uses += [sum, set, bytes, lambda x: array("I", x), Perm, lambda x: SYM5.direct_product(TURN).set_stabilizer(x)]
    for use in uses:
        lazy, plain = both(name)
        assert use(lazy) == use(plain)


def random_step(rng: random.Random) -> Callable[[list[int]], object]:
    i, j, value = rng.randrange(-14, 14), rng.randrange(-14, 14), rng.randrange(14)
    part = slice(rng.choice([i, None]), rng.choice([j, None]), rng.choice([None, 2, -1, -3]))
    other = [*range(rng.randrange(14)), value][: rng.randrange(15)]
    compare = rng.choice([operator.eq, operator.ne, operator.lt, operator.le, operator.gt, operator.ge])
    steps: list[Callable[[Any], object]] = [
        *(lambda x: x[i], lambda x: x[part], lambda x: x[part][::-1][1:], lambda x: x["0"], lambda x: x.copy()),
        *(lambda x: value in x, lambda x: x.count(value), lambda x: x.index(value), lambda x: x.index(value, i, j)),
        *(lambda x: compare(x, other), lambda x: compare(other, x), lambda x: compare(x, x), lambda x: compare(x, ())),
        *(lambda x: x + other, lambda x: other + x, lambda x: x + x, lambda x: x + (), lambda x: () + x, hash),
        *(lambda x: x * 2, lambda x: 2 * x, lambda x: x * 1.5, lambda x: list(reversed(x)), bool),
        *(lambda x: x.append(value), lambda x: x.extend(other), lambda x: x.extend(x), lambda x: x.insert(i, value)),
        *(lambda x: x.pop(), lambda x: x.pop(i), lambda x: x.remove(value), lambda x: x.reverse(), lambda x: x.clear()),
        *(lambda x: x.sort(key=lambda y: y % 5, reverse=True), lambda x: random.Random(i).shuffle(x)),
        *(lambda x: operator.setitem(x, i, value), lambda x: operator.setitem(x, part, other)),
        *(lambda x: operator.setitem(x, part, x), lambda x: operator.setitem(other[:], part, x)),
        *(lambda x: operator.delitem(x, i), lambda x: operator.delitem(x, part)),
        *(lambda x: operator.iadd(x, x) is x, lambda x: operator.imul(x, 2) is x),
        lambda x: (y := other[:], operator.iadd(y, x) is y),
        lambda x: [(y, x.pop(0)) for y in x],
        lambda x: [(y, x.pop()) for y in reversed(x)],
        lambda x: [pop(0) for pop in [x.pop] * 2],
    ]
    return rng.choice(steps)


def test_any_sequence_of_operations_does_what_it_does_to_a_list() -> None:
    def outcome(step: Callable[[list[int]], object], values: list[int]) -> object:
        try:
            return repr(step(values))
        except (IndexError, TypeError, ValueError) as error:
            return type(error)

    rng = random.Random(1)
    with everything_long():
        for _ in range(3000):
            lazy, plain = Group.cyclic(12).orbit(0), list(range(12))
            for _ in range(4):
                step = random_step(rng)
                assert outcome(step, lazy) == outcome(step, plain)
                assert list(lazy) == plain
                if rng.random() < 0.2:
                    lazy, plain = lazy[::-1], plain[::-1]


def test_changes_to_an_entry_last() -> None:
    orbits, plain = both("orbits")
    for cells in (orbits, plain):
        for cell in cells[1:]:
            cell.reverse()
    assert orbits == plain and orbits[2] is orbits[2]
    classes = both("conjugacy_classes")[0]
    classes[3].representative, classes[3].note = Perm([0]), "seen"
    assert isinstance(classes[3], Orbit) and classes.index(classes[3]) == 3
    assert vars(pickle.loads(pickle.dumps(classes[3]))) == vars(classes[3])


def test_code_that_bypasses_the_methods_is_refused() -> None:
    lazy, plain = both("orbit")
    with pytest.raises(TypeError, match=r"list\(result\)"):
        heapq.heapify(lazy)
    assert lazy == plain


def test_an_interrupted_change_leaves_the_list_whole() -> None:
    with everything_long():
        classes = Group.symmetric(25).conjugacy_classes()
    with pytest.raises(permgrp.InterruptedCall), permgrp.settings(interrupt=lambda: True):
        classes.reverse()
    assert classes[0].size == 1 and sum(entry.size for entry in classes) == Group.symmetric(25).order()


def test_a_pass_over_a_long_result_holds_little() -> None:
    group = Group.cyclic(5000)
    tracemalloc.start()
    try:
        classes, transversal = group.conjugacy_classes(), group.right_transversal(Group([], 5000))
        assert {entry.representative[0] for entry in classes} == {g[0] for g in transversal} == set(range(5000))
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    # Each of the two would take 100 MB as an ordinary list.
    assert peak < 5_000_000


def test_an_entry_that_is_read_often_is_kept() -> None:
    generators = both("strong_generators")[0]
    reads = [generators[1] for _ in range(20)]
    assert reads[0] is not reads[1] and reads[-2] is reads[-1]


def test_a_result_above_the_memory_limit_is_lazy() -> None:
    group = Group.symmetric(30)
    with permgrp.settings(memory_limit=1_000_000):
        assert type(group.conjugacy_classes()) is _lazy.LazyList
    assert type(group.conjugacy_classes()) is list
