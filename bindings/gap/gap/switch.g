#C The switch

PERMGRP.enabled := false;
PERMGRP.installed := false;

# Above all of GAP's general methods, and below those that return a stored value.
PERMGRP.rank := 1000;

# Each entry: an operation, the filters of its further arguments, when to step in, and the method.
PERMGRP.replacements := [];

PERMGRP.Replace := function(operation, filters, applies, method)
  Add(PERMGRP.replacements, rec(operation := operation, filters := filters, applies := applies, method := method));
end;

PERMGRP.IsGroup := IsPermGroup and HasGeneratorsOfGroup;

# GAP has formulas for a group that it knows to be symmetric or alternating.
PERMGRP.IsNoGiant := {G, more...} ->
  not (HasIsNaturalSymmetricGroup(G) and IsNaturalSymmetricGroup(G)
    or HasIsNaturalAlternatingGroup(G) and IsNaturalAlternatingGroup(G));

PERMGRP.NeedsChain := {G, more...} -> not HasStabChainMutable(G) and PERMGRP.IsNoGiant(G);
PERMGRP.Moves := G -> LargestMovedPoint(G) > 0;

PERMGRP.Replace(Size, [], PERMGRP.NeedsChain, PermgrpSize);
PERMGRP.Replace(StabChainMutable, [], PERMGRP.NeedsChain, G -> StabChainMutable(PermgrpSetStabChain(G)));

# Given a chain, GAP's own method copies it and honours the options.
PERMGRP.Replace(StabChainOp, [IsRecord], PERMGRP.NeedsChain, {G, options} ->
  StabChainOp(PermgrpSetStabChain(G), options));

PERMGRP.Replace(IsSubset, [PERMGRP.IsGroup], PERMGRP.NeedsChain, PermgrpIsSubgroup);

Perform([
  [IsPrimitive, PermgrpIsPrimitive],
  [Transitivity, PermgrpTransitivity],
  [IsNaturalSymmetricGroup, PermgrpIsNaturalSymmetricGroup],
  [IsNaturalAlternatingGroup, PermgrpIsNaturalAlternatingGroup],
  [IsSimpleGroup, PermgrpIsSimpleGroup],
  [IsPerfectGroup, PermgrpIsPerfectGroup],
  [IsSolvableGroup, PermgrpIsSolvableGroup],
  [IsNilpotentGroup, PermgrpIsNilpotentGroup],
  [AbelianInvariants, PermgrpAbelianInvariants],
  [DerivedSubgroup, PermgrpDerivedSubgroup],
  [PerfectResiduum, PermgrpPerfectResiduum],
  [Centre, PermgrpCentre],
  [SolvableRadical, PermgrpSolvableRadical],
  [FittingSubgroup, PermgrpFittingSubgroup],
  [Socle, PermgrpSocle],
  [MinimalNormalSubgroups, PermgrpMinimalNormalSubgroups],
  [DerivedSeriesOfGroup, PermgrpDerivedSeries],
  [LowerCentralSeriesOfGroup, PermgrpLowerCentralSeries],
  [UpperCentralSeriesOfGroup, PermgrpUpperCentralSeries],
  [CompositionSeries, PermgrpCompositionSeries],
  [ChiefSeries, PermgrpChiefSeries],
  [TwoClosure, PermgrpTwoClosure],
  [ConjugacyClasses, PermgrpConjugacyClasses],
], function(pair)
  PERMGRP.Replace(pair[1], [], G -> PERMGRP.Moves(G) and PERMGRP.IsNoGiant(G), pair[2]);
end);

PERMGRP.IsDomain := {G, points} -> PERMGRP.Moves(G) and points = MovedPoints(G);
PERMGRP.Replace(IsPrimitive, [IsList], PERMGRP.IsDomain, {G, points} -> IsPrimitive(G));
PERMGRP.Replace(Transitivity, [IsList], PERMGRP.IsDomain, {G, points} -> Transitivity(G));

# The library's primes have 32 bits, as any that divides the size of a permutation group has.
PERMGRP.IsPrime := p -> IsPosInt(p) and p < 2^32 and IsPrimeInt(p);

PERMGRP.Replace(PCoreOp, [IsPosInt], {G, p} -> PERMGRP.IsPrime(p), PermgrpPCore);
PERMGRP.Replace(SylowSubgroupOp, [IsPosInt], {G, p} -> PERMGRP.IsPrime(p) and PERMGRP.IsNoGiant(G),
  PermgrpSylowSubgroup);
PERMGRP.Replace(HallSubgroupOp, [IsList], {G, primes} -> ForAll(primes, PERMGRP.IsPrime) and IsSolvableGroup(G),
  PermgrpHallSubgroup);
PERMGRP.Replace(IsomorphismPcGroup, [], IsSolvableGroup, PermgrpIsomorphismPcGroup);
PERMGRP.Replace(NormalClosureOp, [PERMGRP.IsGroup], PermgrpIsSubgroup, PermgrpNormalClosure);
PERMGRP.Replace(IsSubnormal, [PERMGRP.IsGroup], PermgrpIsSubgroup, PermgrpIsSubnormal);
PERMGRP.Replace(CommutatorSubgroup, [PERMGRP.IsGroup], ReturnTrue, PermgrpCommutatorSubgroup);
PERMGRP.Replace(CentralizerOp, [IsPerm], PERMGRP.IsNoGiant, PermgrpCentralizer);
PERMGRP.Replace(CentralizerOp, [PERMGRP.IsGroup], ReturnTrue, PermgrpCentralizer);
PERMGRP.Replace(NormalizerOp, [PERMGRP.IsGroup], ReturnTrue, PermgrpNormalizer);
PERMGRP.Replace(Intersection2, [PERMGRP.IsGroup], ReturnTrue, PermgrpIntersection);
PERMGRP.Replace(CoreOp, [PERMGRP.IsGroup], ReturnTrue, PermgrpCore);
PERMGRP.Replace(DoubleCosetRepsAndSizes, [PERMGRP.IsGroup, PERMGRP.IsGroup],
  {G, H, K} -> PermgrpIsSubgroup(G, H) and PermgrpIsSubgroup(G, K), PermgrpDoubleCosetRepsAndSizes);

# Whether the library knows this action, with x in the form that GAP requires for it.
PERMGRP.CanAct := function(x, action)
  if action = OnPoints then
    return IsPosInt(x) or IsPerm(x) or PERMGRP.IsGroup(x);
  elif action = OnTuples or action = OnSets then
    return PERMGRP.IsPoints(x) and (action = OnTuples or IsSSortedList(x));
  elif action in [OnTuplesSets, OnSetsDisjointSets, OnSetsSets] then
    return PERMGRP.IsCells(x) and ForAll(x, cell -> IsSSortedList(cell) and not IsEmpty(cell))
      and (action = OnTuplesSets or IsSSortedList(x))
      and (action = OnSetsSets or IsDuplicateFreeList(Concatenation(x)));
  fi;
  return action = PermgrpOnGraphs;
end;

# With a chain or a formula at hand, GAP needs no help with points and tuples.
PERMGRP.ShouldAct := {G, x, action} -> PERMGRP.CanAct(x, action)
  and (PERMGRP.NeedsChain(G) or not (IsPosInt(x) or action = OnTuples));

PERMGRP.Replace(StabilizerOp, [IsObject, IsList, IsList, IsFunction],
  {G, x, gens, acts, action} -> gens = acts and PERMGRP.ShouldAct(G, x, action),
  {G, x, gens, acts, action} -> PermgrpStabilizer(G, x, action));

PERMGRP.Replace(StabilizerOp, [IsListOrCollection, IsObject, IsList, IsList, IsFunction],
  {G, domain, x, gens, acts, action} -> gens = acts and PERMGRP.ShouldAct(G, x, action),
  {G, domain, x, gens, acts, action} -> PermgrpStabilizer(G, x, action));

PERMGRP.Replace(RepresentativeActionOp, [IsObject, IsObject, IsFunction],
  {G, x, y, action} -> IsPerm(x) = IsPerm(y) and IsGroup(x) = IsGroup(y)
    and PERMGRP.ShouldAct(G, x, action) and PERMGRP.CanAct(y, action),
  PermgrpRepresentativeAction);

PERMGRP.Install := function(entry)
  local applies, method;
  applies := entry.applies;
  method := entry.method;
  InstallOtherMethod(entry.operation, "by permgrp", Concatenation([PERMGRP.IsGroup], entry.filters), PERMGRP.rank,
    function(arguments...)
      if PERMGRP.enabled and CallFuncList(applies, arguments) then
        return CallFuncList(method, arguments);
      fi;
      TryNextMethod();
    end);
end;

PERMGRP.InstallAll := function()
  Perform(PERMGRP.replacements, PERMGRP.Install);
  InstallOtherMethod(\in, "by permgrp", [IsPerm, PERMGRP.IsGroup], PERMGRP.rank, function(g, G)
    if PERMGRP.enabled and not HasStabChainMutable(G) and PERMGRP.IsNoGiant(G) then
      return PermgrpContains(G, g);
    fi;
    TryNextMethod();
  end);
end;

#F PermgrpEnable( )
#F PermgrpDisable( )
#F PermgrpIsEnabled( )
## While the switch is on, these operations of GAP use the library for permutation groups, in your code and
## in GAP's own. Until it is first turned on, the package changes no operation on GAP's groups.
##
## * `Size`, `in`, `IsSubset`, `StabChain`, `IsPrimitive`, `Transitivity`, `IsNaturalSymmetricGroup`,
##   `IsNaturalAlternatingGroup`
## * `IsSimpleGroup`, `IsPerfectGroup`, `IsSolvableGroup`, `IsNilpotentGroup`, `IsSubnormal`, `AbelianInvariants`
## * `CompositionSeries`, `ChiefSeries`, `DerivedSeries`, `LowerCentralSeries`, `UpperCentralSeries`
## * `DerivedSubgroup`, `PerfectResiduum`, `Centre`, `SolvableRadical`, `FittingSubgroup`, `Socle`, `PCore`,
##   `MinimalNormalSubgroups`, `NormalClosure`, `CommutatorSubgroup`
## * `SylowSubgroup`, `ConjugacyClasses`, `DoubleCosetRepsAndSizes`
## * `HallSubgroup` and `IsomorphismPcGroup`, for solvable groups
## * `Centralizer`, `Normalizer`, `Intersection`, `Core`, `TwoClosure`, `IsConjugate`, and `Stabilizer` and
##   `RepresentativeAction` for the actions that `PermgrpStabilizer` knows
##
## GAP keeps the cases that it answers at once: sizes and membership from a chain that it has, and most
## questions on a group that it knows to be symmetric or alternating. Where several answers are right, such
## as generators, series and representatives, the switch can change which one you get.
#> gap> PermgrpEnable();
#> gap> Size(Group((1,2,3,4,5,6,7,8,9,10,11), (3,7,11,8)(4,10,5,6)));
#> 7920
#> gap> PermgrpDisable();
BindGlobal("PermgrpEnable", function()
  if not PERMGRP.installed then
    PERMGRP.InstallAll();
    PERMGRP.installed := true;
  fi;
  PERMGRP.enabled := true;
end);

BindGlobal("PermgrpDisable", function() PERMGRP.enabled := false; end);
BindGlobal("PermgrpIsEnabled", {} -> PERMGRP.enabled);
