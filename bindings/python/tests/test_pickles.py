"""The stored form. PERMGRP_FUZZ_SECONDS makes the fuzz test run that long."""

import copy
import itertools
import os
import pickle
import random
import struct
import time
from pathlib import Path
from typing import Any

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
    with pytest.raises(permgrp.InvalidArgumentError, match="version 3 needs a newer"):
        restored((3, "anything"))


def test_a_degree_too_long_to_print_is_refused() -> None:
    with pytest.raises(permgrp.InvalidArgumentError, match="out of range"):
        restored((1, 10**5000, 0, b""))


def test_a_pickle_without_its_state_gives_errors() -> None:
    group = pickle.loads(b"\x80\x02cpermgrp\nGroup\n)\x81.")
    with pytest.raises(permgrp.InvalidArgumentError):
        group.order()


# Both sides of each width of a point, and of each limit.
DEGREES = [0, 1, 2, 3, 12, 255, 256, 257]
NUMBERS = [*DEGREES, -1, 2**16, 2**16 + 1, 2**31, 2**31 + 1, 2**32 - 1, 2**32, 2**62, 2**64, 10**5000]
ODDITIES = [*NUMBERS, None, 1.0, 1.5, float("nan"), True, "1", b"", bytes(4), bytearray(4), (), [], {}]


def damaged_state(rng: random.Random) -> Any:
    """A sound state after a few changes, some of which keep its length consistent."""
    degree, count = rng.choice(DEGREES if rng.random() < 0.998 else [65535, 65536, 65537]), rng.randrange(4)
    images = [x for _ in range(count) for x in rng.sample(range(degree), degree)]
    for _ in range(rng.randrange(3) if images else 0):
        i, j = rng.randrange(len(images)), rng.randrange(len(images))
        other = rng.choice([images[j], degree, images[i] + 2**8, images[i] + 2**16, rng.getrandbits(32)])
        images[i], images[j] = (images[j], images[i]) if rng.random() < 0.5 else (other % 2**32, images[j])
    data = struct.pack(f"<{len(images)}I", *images)
    state = rng.choice(
        [
            *[[1, degree, count, data]] * 4,
            [1, count, degree, data],
            [1, degree, count, data[: rng.randrange(len(data) + 1)]],
            [1, degree, count, data + rng.randbytes(rng.randrange(1, 9))],
            [1, rng.choice(NUMBERS), 0, b""],
            [1, 0, rng.choice(NUMBERS), b""],
        ]
    )
    while rng.random() < 0.3:
        state[rng.randrange(4)] = rng.choice(ODDITIES)
    return rng.choice([*[tuple(state)] * 12, tuple(state[: rng.randrange(4)]), (*state, 0), rng.choice(ODDITIES)])


def meaning(state: Any) -> tuple[int, list[list[int]]] | None:
    """The degree and the generators by the format's definition, if the state has any."""
    if not isinstance(state, tuple) or len(state) != 4:
        return None
    version, degree, count, data = state
    if version != 1 or not (isinstance(degree, int) and isinstance(count, int) and isinstance(data, bytes)):
        return None
    if not (0 <= degree <= 2**31 and 0 <= count <= 2**16 and len(data) == 4 * degree * count):
        return None
    rows = [list(struct.unpack_from(f"<{degree:d}I", data, 4 * degree * k)) for k in range(count)]
    return (degree, rows) if all(sorted(row) == list(range(degree)) for row in rows) else None


class Stored:
    """Pickles as a group with any state."""

    def __init__(self, state: Any) -> None:
        self.state = state

    def __reduce__(self) -> tuple[Any, ...]:
        return Group, (), self.state


def test_a_damaged_state_gives_its_group_or_an_error() -> None:
    end, outcomes = time.monotonic() + float(os.environ.get("PERMGRP_FUZZ_SECONDS", 0)), [0, 0]
    for seed in itertools.takewhile(lambda i: i < 3000 or time.monotonic() < end, itertools.count()):
        rng = random.Random(seed)
        state = damaged_state(rng)
        try:
            # Pickle passes over a state of None.
            group = restored(state) if state is None else pickle.loads(pickle.dumps(Stored(state), rng.randrange(2, 6)))
        except (permgrp.InvalidArgumentError, permgrp.LimitError):
            read = None
        else:
            read = group.degree, [list(g) for g in group.generators()]
            if group.degree <= 12 and len(read[1]) <= 12:
                assert pickle.loads(pickle.dumps(group)).order() == Group(read[1]).order(), f"seed {seed}"
        agrees = read == meaning(state)
        assert agrees, f"seed {seed}"
        outcomes[read is None] += 1
    print(f"{outcomes[0]} states were read and {outcomes[1]} refused")
    assert min(outcomes) > 500
