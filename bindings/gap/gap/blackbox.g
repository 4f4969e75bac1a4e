#C Black-box groups
## These take any finite group with generators, such as a matrix group, and only multiply, invert and
## compare its elements. They are Monte Carlo algorithms, and so they set no size. `bounds` is a record with
## two components. No chain of subgroups of `G` may have more than `length` strict inclusions: any bound on
## the binary logarithm of the size will do, and the work grows with its square. Then `error` bounds the
## probability that a subgroup comes out too small, or that a test says `true` wrongly.

PERMGRP.Generators := function(G)
  PERMGRP.Require(IsGroup(G), "expected a group");
  return Immutable(Concatenation(GeneratorsOfGroup(G), [One(G)]));
end;

# Calls `operation` on the black box of G, on those of the subgroups, on `more`, and on the error bound.
PERMGRP.OnBlackBox := function(operation, G, subgroups, more, bounds)
  local box;
  PERMGRP.Require(IsRecord(bounds) and Set(RecNames(bounds)) = ["error", "length"],
    "the bounds must be a record with length and error");
  box := PERMGRP_C.blackbox_new(PERMGRP.Generators(G), bounds.length);
  subgroups := List(subgroups, H -> PERMGRP_C.blackbox_subgroup(box, PERMGRP.Generators(H)));
  return CallFuncList(operation, Concatenation([box], subgroups, more, [PERMGRP.Probability(bounds.error)]));
end;

PERMGRP.BlackBoxSubgroup := {G, box} ->
  SubgroupNC(G, List([1 .. PERMGRP_C.blackbox_generator_count(box)], i -> PERMGRP_C.blackbox_generator(box, i)[1]));

PERMGRP.BlackBoxSample := {operation, G, count} ->
  operation(PERMGRP.RandomContext(), PERMGRP_C.blackbox_new(PERMGRP.Generators(G), 1), count);

#F PermgrpBlackBoxRandomElements( G, count )
#F PermgrpBlackBoxRandomSubproducts( G, count )
## Elements by product replacement, which are near uniform in practice; and random subproducts of the
## generators, each of which lies outside any given proper subgroup with probability at least 1/2.
BindGlobal("PermgrpBlackBoxRandomElements", {G, count} ->
  PERMGRP.BlackBoxSample(PERMGRP_C.blackbox_random_elements, G, count));
BindGlobal("PermgrpBlackBoxRandomSubproducts", {G, count} ->
  PERMGRP.BlackBoxSample(PERMGRP_C.blackbox_random_subproducts, G, count));

#F PermgrpBlackBoxReduceGenerators( G, bounds )
#F PermgrpBlackBoxNormalClosure( G, H, bounds )
#F PermgrpBlackBoxCommutatorSubgroup( G, H, K, bounds )
## `G` on a number of generators that is linear in the length; the normal closure of a subgroup; and the
## commutator of two subgroups.
BindGlobal("PermgrpBlackBoxReduceGenerators", {G, bounds} ->
  PERMGRP.BlackBoxSubgroup(G, PERMGRP.OnBlackBox(PERMGRP_C.blackbox_reduce_generators, G, [], [], bounds)));
BindGlobal("PermgrpBlackBoxNormalClosure", {G, H, bounds} ->
  PERMGRP.BlackBoxSubgroup(G, PERMGRP.OnBlackBox(PERMGRP_C.blackbox_normal_closure, G, [H], [], bounds)));
BindGlobal("PermgrpBlackBoxCommutatorSubgroup", {G, H, K, bounds} ->
  PERMGRP.BlackBoxSubgroup(G, PERMGRP.OnBlackBox(PERMGRP_C.blackbox_commutator_subgroup, G, [H, K], [], bounds)));

PERMGRP.BlackBoxSeries := {operation, G, count, bounds} ->
  List(PERMGRP.OnBlackBox(operation, G, [], [count], bounds)[1], box -> PERMGRP.BlackBoxSubgroup(G, box));

#F PermgrpBlackBoxDerivedSeries( G, count, bounds )
#F PermgrpBlackBoxLowerCentralSeries( G, count, bounds )
## The first `count` terms, or fewer if one is trivial. Equal terms cannot be recognised, so they repeat.
#> gap> List(PermgrpBlackBoxDerivedSeries(GL(2,3), 9, rec(length := 6, error := 10^-9)), Size);
#> [ 48, 24, 8, 2, 1 ]
BindGlobal("PermgrpBlackBoxDerivedSeries", {G, count, bounds} ->
  PERMGRP.BlackBoxSeries(PERMGRP_C.blackbox_derived_series, G, count, bounds));
BindGlobal("PermgrpBlackBoxLowerCentralSeries", {G, count, bounds} ->
  PERMGRP.BlackBoxSeries(PERMGRP_C.blackbox_lower_central_series, G, count, bounds));

#F PermgrpBlackBoxIsAbelian( G, bounds )
#F PermgrpBlackBoxIsSolvableGroup( G, bounds )
#F PermgrpBlackBoxIsNilpotentGroup( G, bounds )
## The answer `false` is always right.
BindGlobal("PermgrpBlackBoxIsAbelian", {G, bounds} ->
  PERMGRP.OnBlackBox(PERMGRP_C.blackbox_is_abelian, G, [], [], bounds));
BindGlobal("PermgrpBlackBoxIsSolvableGroup", {G, bounds} ->
  PERMGRP.OnBlackBox(PERMGRP_C.blackbox_is_solvable, G, [], [], bounds));
BindGlobal("PermgrpBlackBoxIsNilpotentGroup", {G, bounds} ->
  PERMGRP.OnBlackBox(PERMGRP_C.blackbox_is_nilpotent, G, [], [], bounds));
