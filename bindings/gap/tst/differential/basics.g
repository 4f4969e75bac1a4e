# Sizes, elements, orbits, chains, actions and words.

Check("size", Always, case -> PermgrpSize(case.G) = Size(case.G)
  and Product(PermgrpFactoredSize(case.G), pair -> pair[1]^pair[2]) = Size(case.G));

Check("primitive", Always, case -> PermgrpIsTransitive(case.G)
  and PermgrpIsPrimitive(case.G) = IsPrimitive(case.original)
  and PermgrpTransitivity(case.G) = Transitivity(case.original, MovedPoints(case.original)));

Check("solvable", Always, case -> PermgrpIsSolvableGroup(case.G) = IsSolvableGroup(case.original));

Check("subgroup", Medium, case -> PermgrpSize(case.K) = Size(case.K)
  and PermgrpIsSubgroup(case.G, case.K) and PermgrpIsSubgroup(case.K, case.H) = IsSubset(case.K, case.H)
  and PermgrpIsEqual(case.G, case.K) = (Size(case.G) = Size(case.K))
  and PermgrpIsNormalSubgroup(case.G, case.K) = IsNormal(case.G, case.K));

Check("member", Medium, function(case)
  local perms;
  perms := [case.g, case.s, case.g * (1,2), case.g * (1,2,3), case.g^case.s];
  return PermgrpContainsEach(case.G, perms) = List(perms, g -> g in case.G)
    and ForAll(perms, g -> PermgrpContains(case.K, g) = (g in case.K))
    and IsSubset(case.G, PermgrpRandomElements(case.G, 3));
end);

CheckBoth("giant", Medium, G -> PermgrpIsNaturalSymmetricGroup(G) = (Size(G) = Factorial(NrMovedPoints(G)))
  and (IsTrivial(G) or PermgrpIsNaturalAlternatingGroup(G) = (2 * Size(G) = Factorial(NrMovedPoints(G)))));

CheckBoth("elements", Tiny, function(G)
  local i;
  i := Random(1, Size(G));
  return List(PermgrpIterator(G)) = AsSSortedList(G)
    and PermgrpElementNumber(G, i) = AsSSortedList(G)[i] and PermgrpNumberElement(G, AsSSortedList(G)[i]) = i;
end);

CheckBoth("orbits", Medium, G -> IsTrivial(G) or PermgrpOrbits(G) = Set(Orbits(G, MovedPoints(G)), Set)
  and PermgrpOrbit(G, 1) = Set(Orbit(G, 1)) and PermgrpIsRegular(G) = IsRegular(G, MovedPoints(G))
  and PermgrpIsSemiRegular(G) = IsSemiRegular(G, MovedPoints(G))
  and PermgrpIsPrimitive(G) = IsPrimitive(G, MovedPoints(G)));

Check("blocks", Small, function(case)
  local systems, seed;
  systems := Set(RepresentativesMinimalBlocks(case.G, case.points), block -> Set(Orbit(case.G, Set(block), OnSets)));
  seed := Set(Shuffle(ShallowCopy(case.points)){[1, 2]});
  return SortedList(PermgrpAllMinimalBlocks(case.G)) = systems and PermgrpMinimalBlocks(case.G) in systems
    and PermgrpBlocksContaining(case.G, seed) = Set(Blocks(case.G, case.points, seed), Set);
end);

# GAP's algorithms go on from the chain, and every level holds what its record says.
Check("chain", Medium, function(case)
  local G, tuple, level;
  G := PermgrpSetStabChain(Fresh(case.G));
  tuple := RandomTuple(case, 3);
  level := PermgrpStabChain(case.G, tuple);
  if SizeStabChain(level) <> Size(case.G) or (tuple[1] in case.points and level.orbit[1] <> tuple[1]) then
    return false;
  fi;
  while IsBound(level.stabilizer) do
    if Set(level.orbit) <> Set(Orbit(Group(level.generators), level.orbit[1]))
        or ForAny(level.stabilizer.generators, g -> level.orbit[1]^g <> level.orbit[1])
        or ForAny(level.orbit, x -> x^InverseRepresentative(level, x) <> level.orbit[1]) then
      return false;
    fi;
    level := level.stabilizer;
  od;
  return Size(G) = Size(case.G) and case.g in G and (case.s in G) = (case.s in case.G) and Random(G) in case.G
    and Same(PermgrpStabilizer(case.G, tuple, OnTuples), Stabilizer(G, tuple, OnTuples))
    and Size(Stabilizer(G, tuple, OnTuples)) = Size(Stabilizer(case.G, tuple, OnTuples));
end);

Check("strong", Medium, case ->
  SizeStabChain(StabChainBaseStrongGenerators(PermgrpBase(case.G), PermgrpStrongGenerators(case.G), ())) = Size(case.G)
  and Size(PermgrpGroupByStrongGenerators(BaseStabChain(StabChain(case.G)),
  StrongGeneratorsStabChain(StabChain(case.G)))) = Size(case.G)
  and PermgrpContains(PermgrpGroupWithSize(GeneratorsOfGroup(case.G), Size(case.G)), case.g));

Check("actions", Small, function(case)
  local blocks, orbit, tuple, sets, tuples;
  blocks := Shuffle(PermgrpMinimalBlocks(case.G));
  orbit := Orbit(case.K, case.points[1]);
  tuple := RandomTuple(case, 2);
  sets := PermgrpActionOnSets(case.K, tuple);
  tuples := PermgrpActionOnTuples(case.K, tuple);
  return IsMapWithKernel(PermgrpActionOnBlocks(case.G, blocks), Kernel(ActionHomomorphism(case.G, blocks, OnSets)))
    and Image(PermgrpActionOnBlocks(case.G, blocks), case.g) = Permutation(case.g, blocks, OnSets)
    and IsMapWithKernel(PermgrpActionOnPoints(case.K, orbit), Stabilizer(case.K, orbit, OnTuples))
    and SortedList(sets.orbit) = Set(Orbit(case.K, Set(tuple), OnSets))
    and SortedList(tuples.orbit) = Set(Orbit(case.K, tuple, OnTuples))
    and Image(sets.homomorphism, case.K.1) = Permutation(case.K.1, sets.orbit, OnSets)
    and Image(tuples.homomorphism, case.K.1) = Permutation(case.K.1, tuples.orbit, OnTuples);
end);

Check("cosetAction", case -> Small(case) and Size(case.G) <= 200 * Size(case.K), function(case)
  local map;
  map := PermgrpActionOnCosets(case.G, case.K);
  return IsMapWithKernel(map, Core(case.G, case.K)) and Same(PreImagesSet(map, Stabilizer(Range(map), 1)), case.K);
end);

Check("words", Small, function(case)
  local gens;
  gens := GeneratorsOfGroup(case.G);
  return Product(PermgrpShortWord(case.G, case.g), k -> gens[AbsInt(k)]^SignInt(k), ()) = case.g
    and ResultOfStraightLineProgram(PermgrpStraightLineProgram(case.G, [case.g, ()]), gens) = [case.g, ()];
end);

# The relators hold on other images just if GAP finds a homomorphism.
Check("relators", Small, function(case)
  local gens, program;
  gens := GeneratorsOfGroup(case.G);
  program := PermgrpRelators(case.G);
  return ForAll([gens, List(gens, g -> g^Random([-1, 1, 2])), List(gens, g -> Random([(), (1,2)]))], images ->
    ForAll(ResultOfStraightLineProgram(program, images),
      IsOne) = (GroupHomomorphismByImages(case.G, Group(images), gens, images) <> fail));
end);

Check("presentation", Tiny, function(case)
  local F;
  F := Range(PermgrpIsomorphismFpGroup(case.G));
  return Length(CosetTableFromGensAndRels(FreeGeneratorsOfFpGroup(F), RelatorsOfFpGroup(F), [])[1]) = Size(case.G);
end);
