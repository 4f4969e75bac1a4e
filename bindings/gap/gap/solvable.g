#C Solvable groups
## But for the tests, it is an error to give these functions a group that is not solvable.

#F PermgrpIsSolvableGroup( G )
#F PermgrpIsNilpotentGroup( G )
#F PermgrpIsPGroup( G, p )
## These tests need no stabilizer chain. The trivial group is a `p`-group for every prime.
BindGlobal("PermgrpIsSolvableGroup", G -> PERMGRP_C.group_is_solvable(PERMGRP.Handle(G)));
BindGlobal("PermgrpIsNilpotentGroup", G -> PERMGRP_C.group_is_nilpotent(PERMGRP.Handle(G)));
BindGlobal("PermgrpIsPGroup", {G, p} -> PERMGRP_C.group_is_p_group(PERMGRP.Handle(G), p));

#F PermgrpHallSubgroup( G, primes )
#F PermgrpSylowSystem( G )
## A Hall subgroup, and a Sylow subgroup for each prime in the size, ascending. The Hall subgroups are the
## products of those in the system.
BindGlobal("PermgrpHallSubgroup", {G, primes} ->
  PERMGRP.Knowing(IsSolvableGroup, PERMGRP.Subgroup(G, PERMGRP_C.group_hall_subgroup(PERMGRP.Handle(G), primes))));

BindGlobal("PermgrpSylowSystem", function(G)
  local system;
  system := PERMGRP_C.group_sylow_system(PERMGRP.Handle(G));
  return List(List([1 .. PERMGRP_C.sylow_system_len(system)], i -> PERMGRP_C.sylow_system_subgroup(system, i)),
    pair -> PERMGRP.PGroup(PERMGRP.Subgroup(G, pair[2]), pair[1]));
end);

#F PermgrpHallConjugator( G, H, K )
## An element of `G` that conjugates the subgroup `H` into the Sylow or Hall subgroup `K`, whose size has
## every prime that the size of `H` has.
BindGlobal("PermgrpHallConjugator", {G, H, K} ->
  PERMGRP_C.group_hall_conjugator(PERMGRP.Handle(G), PERMGRP.Handle(H), PERMGRP.Handle(K)));

PERMGRP.Sequence := G -> PERMGRP_C.group_polycyclic_sequence(PERMGRP.Handle(G));

PERMGRP.SequenceElement := {sequence, exponents} ->
  PERMGRP_C.polycyclic_sequence_element(sequence, exponents, PERMGRP_C.polycyclic_sequence_degree(sequence));

#F PermgrpPolycyclicSequence( G )
#F PermgrpElementaryAbelianSeries( G )
## A record with a polycyclic sequence of `generators`, their prime `relativeOrders`, and the `layerSizes`:
## how many of them belong to each factor of the normal series that the second function gives.
BindGlobal("PermgrpPolycyclicSequence", function(G)
  local sequence;
  sequence := PERMGRP.Sequence(G);
  return rec(
    generators := PERMGRP_C.polycyclic_sequence_generators(sequence),
    relativeOrders := PERMGRP_C.polycyclic_sequence_relative_orders(sequence),
    layerSizes := PERMGRP_C.polycyclic_sequence_layer_sizes(sequence));
end);

BindGlobal("PermgrpElementaryAbelianSeries", G ->
  PERMGRP.TermsFrom(G, PERMGRP_C.polycyclic_sequence_series(PERMGRP.Sequence(G))));

#F PermgrpExponents( G, g )
#F PermgrpElementByExponents( G, exponents )
## The exponents of `g` in that sequence, and the element that has these exponents.
BindGlobal("PermgrpExponents", {G, g} -> PERMGRP_C.polycyclic_sequence_exponents(PERMGRP.Sequence(G), g));
BindGlobal("PermgrpElementByExponents", {G, exponents} -> PERMGRP.SequenceElement(PERMGRP.Sequence(G), exponents));

PERMGRP.PcGroup := function(sequence, gens, orders)
  local free, collector, word, i, j;
  free := FreeGroup(IsSyllableWordsFamily, Length(gens));
  collector := SingleCollector(free, orders);
  word := exponents -> ObjByExtRep(FamilyObj(One(free)),
    Concatenation(List(PositionsProperty(exponents, IsPosInt), k -> [k, exponents[k]])));
  for i in [1 .. Length(gens)] do
    SetPowerNC(collector, i, word(PERMGRP_C.polycyclic_sequence_power_relation(sequence, i)));
    for j in [1 .. i - 1] do
      if gens[i]^gens[j] <> gens[i] then
        SetConjugateNC(collector, i, j, word(PERMGRP_C.polycyclic_sequence_conjugate_relation(sequence, i, j)));
      fi;
    od;
  od;
  UpdatePolycyclicCollector(collector);
  return GroupByRwsNC(collector);
end;

#F PermgrpIsomorphismPcGroup( G )
## The isomorphism onto a pc group, whose generators are the images of `PermgrpPolycyclicSequence`.
#> gap> Range(PermgrpIsomorphismPcGroup(SymmetricGroup(4)));
#> <pc group of size 24 with 4 generators>
BindGlobal("PermgrpIsomorphismPcGroup", function(G)
  local sequence, gens, orders, P, pcgs, map;
  sequence := PERMGRP.Sequence(G);
  gens := PERMGRP_C.polycyclic_sequence_generators(sequence);
  orders := PERMGRP_C.polycyclic_sequence_relative_orders(sequence);
  if IsEmpty(gens) then
    P := TrivialGroup(IsPcGroup);
  else
    P := PERMGRP.PcGroup(sequence, gens, orders);
  fi;
  SetSize(G, Product(orders));
  SetSize(P, Size(G));
  pcgs := FamilyPcgs(P);
  map := PERMGRP.Map(G, P, gens, AsList(pcgs), rec(
    handle := sequence,
    Image := g -> PcElementByExponentsNC(pcgs, PERMGRP_C.polycyclic_sequence_exponents(sequence, g)),
    PreImage := g -> PERMGRP.SequenceElement(sequence, ExponentsOfPcElement(pcgs, g))));
  SetIsBijective(map, true);
  return map;
end);
