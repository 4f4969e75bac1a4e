"""Maps a question over many groups with Dask: which pairs of elements generate Alt(n)?

    python sweep.py [SCHEDULER-ADDRESS]

Without an address it starts a cluster on this machine. Groups travel to the workers as pickles.
"""

import sys
from collections import Counter

import permgrp
from dask.distributed import Client, LocalCluster


def factors(group: permgrp.Group) -> str:
    return " ".join(sorted(group.composition_series().factor_names())) or "trivial"


def sweep(client: Client, degree: int, count: int) -> Counter[str]:
    """The composition factors of `count` subgroups of Alt(degree) with two random generators."""
    elements = permgrp.Group.alternating(degree).random_elements(2 * count)
    groups = [permgrp.Group(elements[i : i + 2]) for i in range(0, len(elements), 2)]
    return Counter(client.gather(client.map(factors, groups, pure=False)))


def main() -> None:
    local = {"n_workers": 2, "threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
    with Client(sys.argv[1] if sys.argv[1:] else LocalCluster(**local)) as client:
        for name, count in sweep(client, 8, 200).most_common():
            print(count, name)


if __name__ == "__main__":
    main()
