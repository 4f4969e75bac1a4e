# Normal structure, series and solvable groups.

CheckBoth("properties", Medium, G -> PermgrpIsAbelian(G) = IsAbelian(G) and PermgrpIsCyclic(G) = IsCyclic(G)
  and PermgrpIsElementaryAbelian(G) = IsElementaryAbelian(G) and PermgrpIsPerfectGroup(G) = IsPerfectGroup(G)
  and PermgrpIsSimpleGroup(G) = IsSimpleGroup(G) and PermgrpAbelianInvariants(G) = AbelianInvariants(G)
  and PermgrpIsSolvableGroup(G) = IsSolvableGroup(G) and PermgrpIsNilpotentGroup(G) = IsNilpotentGroup(G)
  and ForAll([2, 3], p -> PermgrpIsPGroup(G, p) = IsSubset([p], PrimeDivisors(Size(G)))));

CheckBoth("derived", Medium, G -> Same(PermgrpDerivedSubgroup(G), DerivedSubgroup(G))
  and Same(PermgrpPerfectResiduum(G), PerfectResiduum(G))
  and AllSame(PermgrpDerivedSeries(G), DerivedSeriesOfGroup(G)));

# GAP repeats the trivial group in the lower central series of one with generators.
CheckBoth("central", Small, G -> IsTrivial(G) or Same(PermgrpCentre(G), Centre(G))
  and AllSame(PermgrpLowerCentralSeries(G), LowerCentralSeriesOfGroup(G))
  and AllSame(PermgrpUpperCentralSeries(G), UpperCentralSeriesOfGroup(G)));

CheckBoth("radical", Medium, G -> Same(PermgrpSolvableRadical(G), SolvableRadical(G))
  and Same(PermgrpFittingSubgroup(G), FittingSubgroup(G))
  and ForAll([2, 3], p -> Same(PermgrpPCore(G, p), PCore(G, p))));

CheckBoth("socle", Medium, G -> Same(PermgrpSocle(G), Socle(G)));

CheckBoth("minimalNormal", Small, function(G)
  local ours, theirs;
  ours := PermgrpMinimalNormalSubgroups(G);
  theirs := MinimalNormalSubgroups(G);
  return SortedList(List(ours, N ->
    PositionProperty(theirs, M -> Size(M) = Size(N) and Same(N, M)))) = [1 .. Length(theirs)];
end);

Check("closure", Medium, case -> Same(PermgrpNormalClosure(case.G, case.H), NormalClosure(case.G, case.H))
  and Same(PermgrpCommutatorSubgroup(case.H, case.K), CommutatorSubgroup(case.H, case.K))
  and PermgrpIsSubnormal(case.G, case.H) = IsSubnormal(case.G, case.H));

Check("normal", Small, function(case)
  local N, S;
  N := NormalClosure(case.G, case.H);
  S := NormalClosure(N, case.H);
  return Same(PermgrpCentralizerOfNormal(case.G, N), Centralizer(case.G, N))
    and Same(PermgrpCoreOfSubnormal(case.G, S), Core(case.G, S))
    and Same(PermgrpIntersectionWithNormalized(case.K, N), Intersection(case.K, N))
    and ForAll([case.G, case.K], G ->
    Same(PermgrpCentralizerInSym(G, case.all), Centralizer(SymmetricGroup(case.all), G)));
end);

Check("quotients", Small, function(case)
  local N;
  N := NormalClosure(case.G, case.H);
  return (Index(case.G, N) > 10^4 or IsMapWithKernel(PermgrpNaturalHomomorphism(case.G, N), N))
    and IsMapWithKernel(PermgrpRadicalQuotient(case.G), SolvableRadical(case.G))
    and IsMapWithKernel(PermgrpPCoreQuotient(case.G, 2), PCore(case.G, 2));
end);

FactorSizes := series -> List([2 .. Length(series)], i -> Size(series[i - 1]) / Size(series[i]));

# By Jordan and Hoelder, a series is unrefinable if it has the factors of one that is.
IsSeriesLike := {ours, theirs, Above} -> ForAll(ours, IsHonest) and Size(ours[1]) = Size(theirs[1])
  and SortedList(FactorSizes(ours)) = SortedList(FactorSizes(theirs))
  and ForAll([2 .. Length(ours)], i -> IsSubset(Fresh(ours[i - 1]), GeneratorsOfGroup(ours[i]))
  and IsNormal(Above(i), Fresh(ours[i])));

CheckBoth("composition", Medium, function(G)
  local ours, factors;
  ours := PermgrpCompositionSeries(G);
  factors := PermgrpCompositionFactors(G);
  return IsSeriesLike(ours, CompositionSeries(G), i -> ours[i - 1]) and ForAll([1 .. Length(factors)], function(i)
    local action;
    if IsPrimeInt(FactorSizes(ours)[i]) then
      return factors[i].name = Concatenation("C", String(FactorSizes(ours)[i]))
        and factors[i].parameter = FactorSizes(ours)[i];
    fi;
    action := PermgrpCompositionFactorAction(G, i);
    return IsMapWithKernel(action, Fresh(ours[i + 1]))
      and factors[i].name = IsomorphismTypeInfoFiniteSimpleGroup(Fresh(Range(action))).shortname;
  end);
end);

CheckBoth("chief", Medium, function(G)
  local ours, factors, i, found, matrix;
  ours := PermgrpChiefSeries(G);
  factors := PermgrpChiefFactors(G);
  if not IsSeriesLike(ours, ChiefSeries(G), i -> G) then
    return false;
  elif IsTrivial(G) then
    return IsEmpty(factors);
  fi;
  i := Random(1, Length(factors));
  if factors[i].family <> "C" then
    return IsMapWithKernel(PermgrpChiefFactorAction(G, i), Fresh(ours[i + 1]));
  fi;
  found := PermgrpChiefFactorModule(G, i);
  matrix := List(found.module.generators[1], IntVecFFE);
  return factors[i].parameter^factors[i].copies = FactorSizes(ours)[i] and MTX.IsIrreducible(found.module)
    and ForAll([1 .. factors[i].copies], j ->
    found.basis[j]^G.1 / Product(ListN(found.basis, matrix[j], \^)) in Fresh(ours[i + 1]));
end);

Check("onanScott", case -> Medium(case) and IsPrimitive(case.original), case -> PermgrpONanScottType(case.G)
  in rec(1 := ["HA"], 2 := ["AS"], 3a := ["HS"], 3b := ["SD"], 4a := ["HC"], 4b := ["CD"], 4c := ["PA"],
    5 := ["TW"]).(ONanScottType(case.original)));

PrimesPart := {n, primes} -> Product(primes, p -> p^PValuation(n, p));

Check("hall", Solvable, function(case)
  local G, primes, hall, system, other;
  G := case.G;
  primes := Filtered(PrimeDivisors(Size(G)), p -> Random([true, false]));
  hall := PermgrpHallSubgroup(G, primes);
  system := PermgrpSylowSystem(G);
  other := HallSubgroup(G, primes)^case.g;
  return IsSubgroupOfSize(G, hall, PrimesPart(Size(G), primes))
    and Same(hall, other^PermgrpHallConjugator(G, other, hall))
    and PermgrpHallConjugator(G, other, hall) in G
    and ListN(system, PrimeDivisors(Size(G)), {P, p} ->
    IsSubgroupOfSize(G, P, PrimesPart(Size(G), [p]))) = List(system, ReturnTrue)
    and ForAll(Combinations([1 .. Length(system)], 2), pair ->
      Size(Group(Concatenation(List(system{pair}, GeneratorsOfGroup)))) = Product(system{pair}, Size));
end);

# The relations hold on the permutations, and they allow no more elements than the group has.
Check("pc", Solvable, function(case)
  local G, map, sequence, pcgs, F, series;
  G := case.G;
  map := PermgrpIsomorphismPcGroup(G);
  sequence := PermgrpPolycyclicSequence(G);
  pcgs := FamilyPcgs(Range(map));
  F := Range(IsomorphismFpGroupByPcgs(pcgs, "y"));
  series := PermgrpElementaryAbelianSeries(G);
  return Product(RelativeOrders(pcgs)) = Size(G) and Size(Group(sequence.generators)) = Size(G)
    and IsSubset(G, sequence.generators)
    and ForAll(RelatorsOfFpGroup(F), r -> IsOne(MappedWord(r, FreeGeneratorsOfFpGroup(F), sequence.generators)))
    and Image(map, case.g * G.1) = Image(map, case.g) * Image(map, G.1)
    and PreImagesRepresentative(map, Image(map, case.g)) = case.g
    and Product(ListN(sequence.generators, PermgrpExponents(G, case.g), \^)) = case.g
    and PermgrpElementByExponents(G, PermgrpExponents(G, case.g)) = case.g
    and List(FactorSizes(series), n -> Length(Factors(n))) = sequence.layerSizes
    and ForAll([2 .. Length(series)], i -> IsHonest(series[i]) and IsNormal(G, Fresh(series[i]))
      and HasElementaryAbelianFactorGroup(Fresh(series[i - 1]), Fresh(series[i])));
end);
