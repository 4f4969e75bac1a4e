"""The stored form. PERMGRP_FUZZ_SECONDS makes the fuzz test run that long."""

import contextlib
import copy
import itertools
import os
import pickle
import random
import time
from pathlib import Path

import permgrp
import pytest
from permgrp import Group, Perm


def restored(state):
    group = Group.__new__(Group)
    group.__setstate__(state)
    return group


def test_the_sample_of_version_1_opens_whole():
    group, perm, empty = pickle.loads((Path(__file__).parent / "version-1.pickle").read_bytes())
    cycle = Perm([*range(1, 11), 0])
    assert group.generators() == [cycle, Perm([]), Perm.parse("(2,6,10,7)(3,9,4,5)")]
    assert (group.degree, group.order(), perm, empty.degree) == (300, 7920, cycle, 0)


@pytest.mark.parametrize("protocol", range(pickle.HIGHEST_PROTOCOL + 1))
def test_a_round_trip_keeps_the_generators_and_trusts_no_order(protocol):
    group = Group.psl(2, 8)
    back = pickle.loads(pickle.dumps(group, protocol))
    assert back.generators() == group.generators() and not back.has_proven_order()
    assert copy.deepcopy(group) == copy.copy(group) == group


def test_a_later_version_is_refused_by_name():
    with pytest.raises(permgrp.InvalidArgumentError, match="version 2 needs a newer"):
        restored((2, "anything"))


def test_damaged_states_give_a_group_or_an_error():
    rng, end = random.Random(1), time.monotonic() + float(os.environ.get("PERMGRP_FUZZ_SECONDS", 0))
    oddities = [None, -1, 0, 1, 2, 12, 2**31, 2**32, 2**64, 10**5000, 1.5, "1", b"", b"\0" * 4, (), True]
    sound = Group.mathieu(12).__reduce_ex__(2)[2]
    for _ in itertools.takewhile(lambda i: i < 5000 or time.monotonic() < end, itertools.count()):
        data = bytearray(sound[3])
        for _ in range(rng.randrange(3)):
            i, j = rng.randrange(len(data)), 4 * rng.randrange(len(data) // 4)
            data[i], data[j] = (data[j], data[i]) if rng.random() < 0.7 else (rng.randrange(256), data[j])
        state = [*sound[:3], bytes(data)]
        for _ in range(rng.randrange(4)):
            state[rng.randrange(4)] = rng.choice(oddities)
        with contextlib.suppress(permgrp.InvalidArgumentError, permgrp.LimitError):
            group = restored(tuple(state[: rng.choice([4, 4, 4, 3, 0])]))
            assert all(sorted(g) == list(range(group.degree)) for g in group.generators())
