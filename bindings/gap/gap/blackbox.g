#C Black-box groups
## These take any finite group with generators, such as a matrix group, and only multiply, invert and
## compare its elements. They are Monte Carlo algorithms, and so they set no size. `bounds` is a record with
## two components. No chain of subgroups of `G` may have more than `length` strict inclusions: any bound on
## the binary logarithm of the size will do, and the work grows with its square. Then `error` bounds the
## probability that a subgroup comes out too small, or that a test says `true` wrongly. A third component,
## `sampling`, may be `"subproducts"`, `"short-subproducts"` or `"prefixes"`. The last two keep the same bound, and are
## quicker only for a length in the hundreds or more.

PERMGRP.Generators := function(G)
  PERMGRP.Require(IsGroup(G), "expected a group");
  return Immutable(Concatenation(GeneratorsOfGroup(G), [One(G)]));
end;

# Calls `operation` on the black box of G, on those of the subgroups, on `more`, and on the error bound.
PERMGRP.OnBlackBox := function(operation, G, subgroups, more, bounds)
  local box;
  PERMGRP.Require(IsRecord(bounds) and Difference(RecNames(bounds), ["sampling"]) = ["error", "length"],
    "the bounds must be a record with length and error");
  box := PERMGRP_C.blackbox_new(PERMGRP.Generators(G), bounds.length);
  if IsBound(bounds.sampling) then
    PERMGRP.Require(bounds.sampling in PERMGRP.enums.sampling, "the sampling must be one of ", PERMGRP.enums.sampling);
    box := PERMGRP_C.blackbox_with_sampling(box, Position(PERMGRP.enums.sampling, bounds.sampling) - 1);
  fi;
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

#F PermgrpBlackBoxUniformElements( G, count, bounds )
## Elements that are proven to be nearly uniform. Here `length` must bound the binary logarithm of the size. Except with
## probability `error`, each is any given element with the uniform probability, up to that relative error.
BindGlobal("PermgrpBlackBoxUniformElements", {G, count, bounds} -> PERMGRP.OnBlackBox(
  {box, error} -> PERMGRP_C.blackbox_uniform_elements(PERMGRP.RandomContext(), box, count, bounds.length, error),
  G, [], [], bounds));

#F PermgrpBlackBoxWithSameOrbits( G, points, bounds )
## A subgroup on a number of generators that is logarithmic in `points`. It has the orbits of `G` in any one action on at
## most that many points.
BindGlobal("PermgrpBlackBoxWithSameOrbits", {G, points, bounds} ->
  PERMGRP.BlackBoxSubgroup(G, PERMGRP.OnBlackBox(PERMGRP_C.blackbox_with_same_orbits, G, [], [points], bounds)));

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

PERMGRP.RecognizeBlackBox := function(G, length, family, parameter, q)
  local box, type;
  box := PERMGRP_C.blackbox_recognize(PERMGRP_C.blackbox_new(PERMGRP.Generators(G), length),
    Position(PERMGRP.families, family) - 1, parameter, q);
  type := PERMGRP_C.blackbox_type(box);
  return [box, rec(family := family, parameter := type[2], fieldSize := type[3],
    standardGenerators := GeneratorsOfGroup(PERMGRP.BlackBoxSubgroup(G, box)),
    relators := PERMGRP.Program(PERMGRP_C.blackbox_relators(box)))];
end;

#F PermgrpBlackBoxRecognizeAlternating( G, n )
#F PermgrpBlackBoxRecognizePSL( G, d, q )
## A proven isomorphism from `G` to the alternating group of degree `n`, or to PSL(d,q); any other group is an error. If
## the degree is not known, `n` may be a record whose `length` is a bound as above. The result is a record with
## `family`, `parameter`, `fieldSize`, `standardGenerators` and `relators`, as for `PermgrpRecognizeFactor`, and two
## functions: `PermutationOf` and `PreImageOfPermutation`, or `MatrixOf` and `PreImageOfMatrix`. These do not outlast
## the session in a saved workspace.
#> gap> found := PermgrpBlackBoxRecognizeAlternating(SL(4,2), rec(length := 15));;
#> gap> found.parameter;
#> 8
#> gap> Order(found.PreImageOfPermutation((1,2,3)(4,5,6,7,8)));
#> 15
BindGlobal("PermgrpBlackBoxRecognizeAlternating", function(G, n)
  local box, found;
  if IsRecord(n) then
    PERMGRP.Require(IsBound(n.length), "the record must have a length");
    found := PERMGRP.RecognizeBlackBox(G, n.length, "A", 0, 0);
  else
    PERMGRP.Require(IsPosInt(n), "expected a positive degree, or a record with a length");
    found := PERMGRP.RecognizeBlackBox(G, 1, "A", n, 0);
  fi;
  box := found[1];
  found := found[2];
  found.PermutationOf := g -> PermList(PERMGRP_C.blackbox_image_of(box, [g]) + 1);
  found.PreImageOfPermutation := function(g)
    PERMGRP.Require(IsPerm(g) and LargestMovedPoint(g) <= found.parameter,
      "expected a permutation of at most ", found.parameter, " points");
    return PERMGRP_C.blackbox_preimage_of(box, ListPerm(g, found.parameter) - 1)[1];
  end;
  return found;
end);
BindGlobal("PermgrpBlackBoxRecognizePSL", function(G, d, q)
  local found;
  found := PERMGRP.RecognizeBlackBox(G, 1, "L", d, q);
  PERMGRP.AddMatrixMaps(found[2], g -> PERMGRP_C.blackbox_image_of(found[1], [g]),
    entries -> PERMGRP_C.blackbox_preimage_of(found[1], entries)[1]);
  return found[2];
end);
