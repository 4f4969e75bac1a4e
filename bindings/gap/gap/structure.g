#C Normal structure
## Nothing in this chapter needs a backtrack search.

#F PermgrpIsAbelian( G )
#F PermgrpIsElementaryAbelian( G )
#F PermgrpIsCyclic( G )
#F PermgrpIsPerfectGroup( G )
#F PermgrpIsSimpleGroup( G )
#F PermgrpAbelianInvariants( G )
## As GAP's functions of these names.
BindGlobal("PermgrpIsAbelian", G -> PERMGRP_C.group_is_abelian(PERMGRP.Handle(G)));
BindGlobal("PermgrpIsElementaryAbelian", G -> PERMGRP_C.group_is_elementary_abelian(PERMGRP.Handle(G)));
BindGlobal("PermgrpIsCyclic", G -> PERMGRP_C.group_is_cyclic(PERMGRP.Handle(G)));
BindGlobal("PermgrpIsPerfectGroup", G -> PERMGRP_C.group_is_perfect(PERMGRP.Handle(G)));
BindGlobal("PermgrpIsSimpleGroup", G -> PERMGRP_C.group_is_simple(PERMGRP.Handle(G)));
BindGlobal("PermgrpAbelianInvariants", G -> PERMGRP_C.group_abelian_invariants(PERMGRP.Handle(G)));

#F PermgrpIsSubnormal( G, H )
## Whether `H` is a subnormal subgroup of `G`.
BindGlobal("PermgrpIsSubnormal", {G, H} -> PERMGRP_C.group_is_subnormal_in(PERMGRP.Handle(H), PERMGRP.Handle(G)));

#F PermgrpDerivedSubgroup( G )
#F PermgrpPerfectResiduum( G )
#F PermgrpCentre( G )
#F PermgrpSolvableRadical( G )
#F PermgrpFittingSubgroup( G )
#F PermgrpSocle( G )
#F PermgrpPCore( G, p )
## These characteristic subgroups.
#> gap> Size(PermgrpSolvableRadical(WreathProduct(SymmetricGroup(3), AlternatingGroup(5))));
#> 7776
BindGlobal("PermgrpDerivedSubgroup", G ->
  PERMGRP.NormalSubgroup(G, PERMGRP_C.group_derived_subgroup(PERMGRP.Handle(G))));
BindGlobal("PermgrpPerfectResiduum", G ->
  PERMGRP.Knowing(IsPerfectGroup, PERMGRP.NormalSubgroup(G, PERMGRP_C.group_perfect_residual(PERMGRP.Handle(G)))));
BindGlobal("PermgrpCentre", G ->
  PERMGRP.Knowing(IsAbelian, PERMGRP.NormalSubgroup(G, PERMGRP_C.group_center(PERMGRP.Handle(G)))));
BindGlobal("PermgrpSolvableRadical", G ->
  PERMGRP.Knowing(IsSolvableGroup, PERMGRP.NormalSubgroup(G, PERMGRP_C.group_solvable_radical(PERMGRP.Handle(G)))));
BindGlobal("PermgrpFittingSubgroup", G ->
  PERMGRP.Knowing(IsNilpotentGroup, PERMGRP.NormalSubgroup(G, PERMGRP_C.group_fitting_subgroup(PERMGRP.Handle(G)))));
BindGlobal("PermgrpSocle", G -> PERMGRP.NormalSubgroup(G, PERMGRP_C.group_socle(PERMGRP.Handle(G))));
BindGlobal("PermgrpPCore", {G, p} ->
  PERMGRP.PGroup(PERMGRP.NormalSubgroup(G, PERMGRP_C.group_p_core(PERMGRP.Handle(G), p)), p));

#F PermgrpMinimalNormalSubgroups( G )
## All of them, by ascending size. They are counted first, and held to the option `listLimit`.
BindGlobal("PermgrpMinimalNormalSubgroups", function(G)
  local groups;
  groups := PERMGRP_C.group_minimal_normal_subgroups(PERMGRP.Handle(G));
  return List([1 .. PERMGRP_C.groups_len(groups)], i -> PERMGRP.NormalSubgroup(G, PERMGRP_C.groups_get(groups, i)));
end);

#F PermgrpNormalClosure( G, H )
## The least normal subgroup of `G` that holds its subgroup `H`.
BindGlobal("PermgrpNormalClosure", {G, H} ->
  PERMGRP.NormalSubgroup(G, PERMGRP_C.group_normal_closure(PERMGRP.Handle(G), PERMGRP.Handle(H))));

#F PermgrpCommutatorSubgroup( G, H )
## The group that the commutators of the elements of any two groups generate.
BindGlobal("PermgrpCommutatorSubgroup", {G, H} ->
  PERMGRP.Group(PERMGRP_C.group_commutator_subgroup(PERMGRP.Handle(G), PERMGRP.Handle(H))));

#F PermgrpCentralizerInSym( G, n )
## The centralizer of `G` in `SymmetricGroup(n)`, where `n` is at least the largest moved point.
BindGlobal("PermgrpCentralizerInSym", {G, n} ->
  PERMGRP.Group(PERMGRP_C.group_centralizer_in_sym(PERMGRP.HandleOn(G, n))));

#F PermgrpCentralizerOfNormal( G, N )
#F PermgrpCoreOfSubnormal( G, H )
#F PermgrpIntersectionWithNormalized( G, K )
## The centralizer of a normal subgroup `N`, the core of a subnormal subgroup `H`, and the intersection with
## a group `K` that `G` normalizes. It is an error if the condition does not hold.
BindGlobal("PermgrpCentralizerOfNormal", {G, N} ->
  PERMGRP.NormalSubgroup(G, PERMGRP_C.group_centralizer_of_normal(PERMGRP.Handle(G), PERMGRP.Handle(N))));
BindGlobal("PermgrpCoreOfSubnormal", {G, H} ->
  PERMGRP.NormalSubgroup(G, PERMGRP_C.group_core_of_subnormal(PERMGRP.Handle(G), PERMGRP.Handle(H))));
BindGlobal("PermgrpIntersectionWithNormalized", {G, K} ->
  PERMGRP.NormalSubgroup(G, PERMGRP_C.group_intersection_with_normalized(PERMGRP.Handle(G), PERMGRP.Handle(K))));
