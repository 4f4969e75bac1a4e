"""Matrix groups, and the groups that are built from numbers or from other groups."""

import pytest
from permgrp import Group, InvalidArgumentError, LimitError, MatrixGroup, PreconditionError, Ring

SHEAR, TURN, FLIP = [[1, 1], [0, 1]], [[0, -1], [1, 0]], [[-1, 0], [0, 1]]


def test_both_maps_of_the_faithful_action() -> None:
    group = MatrixGroup(Ring.residues(12), [SHEAR, TURN])
    action = group.faithful_action()
    assert (group.order(), action.image().order(), group.dimension) == (1152, 1152, 2)
    perm = action.image_of(TURN)
    assert perm is not None and action.matrix_of(perm) == [[0, 11], [1, 0]]
    assert TURN in group and FLIP not in group and action.image_of(FLIP) is None
    assert action.permutation_of(FLIP) is not None


def test_points_stand_for_objects() -> None:
    group = MatrixGroup(Ring.field_with_polynomial(3, [1, 0, 1]), [SHEAR, TURN, [[1, 3], [0, 1]]])
    line = group.action_on_points()
    assert (line.image().degree, line.image().order()) == (10, 360)
    assert line.object(4) == [[3, 1]] and line.point_of([[6, 2]]) == 4
    assert group.action_on_vectors([[1, 0]]).point_of([[0, 0]]) is None
    assert group.action_on_subspaces(2, [SHEAR]).object(0) == [[1, 0], [0, 1]]


def test_refusals() -> None:
    modular = MatrixGroup(Ring.integers(), [SHEAR, TURN])
    assert not modular.is_finite()
    with pytest.raises(PreconditionError, match="infinite"):
        modular.order()
    with pytest.raises(LimitError):
        MatrixGroup(Ring.field(65537), [SHEAR]).action_on_vectors()
    for generators, cause in (([[[1, 1], [1, 1]]], "singular"), ([SHEAR, [[1]]], "2 rows"), ([[[2**63]]], "64 bits")):
        with pytest.raises(InvalidArgumentError, match=cause):
            MatrixGroup(Ring.integers(), generators)
    assert MatrixGroup(Ring.integers(), [], dimension=3).order() == 1


def test_constructors() -> None:
    assert [Group.suzuki(8).order(), Group.weyl("F", 4).order(), Group.abelian([4, 6]).order()] == [29120, 1152, 24]
    product = Group.cyclic(7).semidirect_product(Group.cyclic(3), [[(x + 2) % 7 for x in range(7)]])
    assert (product.order(), product.degree, product.is_abelian()) == (21, 7, False)
