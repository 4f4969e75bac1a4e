# Backtrack search.

Check("centralizer", Medium, case -> ForAll([case.g, case.g^case.s, case.H],
  x -> Same(PermgrpCentralizer(case.G, x), Centralizer(case.G, x))));

Check("normalizer", Small, case ->
  ForAll([case.H, case.K], H -> Same(PermgrpNormalizer(case.G, H), Normalizer(case.G, H)))
  and Same(PermgrpNormalizer(case.K, case.H), Normalizer(case.K, case.H)));

Check("normalizerInSym", case -> case.degree <= 14, case -> ForAll([case.G, case.K],
  G -> Same(PermgrpNormalizerInSym(G, case.all), Normalizer(SymmetricGroup(case.all), G))));

Check("intersection", Small, case -> Same(PermgrpIntersection(case.H, case.K), Intersection(case.H, case.K))
  and ForAll([case.s, (1,2)], s -> Same(PermgrpIntersection(case.G, case.G^s), Intersection(case.G, case.G^s)))
  and Same(PermgrpCore(case.G, case.K), Core(case.G, case.K)));

Check("cosetIntersection", Tiny, case -> ForAll([case.g, case.K.1 * case.H.1], g ->
  Set(PermgrpCosetIntersection(case.H, (), case.K, g)) = Intersection(AsSet(case.H), AsSet(case.K) * g)));

Check("twoClosure", case -> case.degree <= 24, case -> Same(PermgrpTwoClosure(case.G), TwoClosure(case.G)));

# Whether the library finds an element that maps x to y just if GAP does.
Transports := function(G, x, y, action)
  local ours;
  ours := PermgrpRepresentativeAction(G, x, y, action);
  if ours = fail then
    return RepresentativeAction(G, x, y, action) = fail;
  fi;
  return ours in G and action(x, ours) = y;
end;

Acts := {case, x, action} -> Same(PermgrpStabilizer(case.G, x, action), Stabilizer(case.G, x, action))
  and ForAll([Random(case.G), case.s, (1,2)], g -> Transports(case.G, x, action(x, g), action));

Check("conjugacy", Small, case -> ForAll([case.g, case.H], x ->
  ForAll([Random(case.G), case.s], g -> Transports(case.G, x, x^g, OnPoints)))
    and Transports(case.G, case.g, case.g^-1, OnPoints));

Check("sets", Small, case -> Acts(case, Set(RandomTuple(case, 16)), OnSets)
  and Acts(case, RandomTuple(case, 4), OnTuples)
  and Acts(case, case.points[1], OnPoints));

# GAP lists the orbit for these.
Check("objects", Tiny, function(case)
  local tuple, cells, edges;
  tuple := RandomTuple(case, 9);
  cells := Filtered(List([0 .. 2], i -> Set(tuple{Filtered([1 .. Length(tuple)], k -> k mod 3 = i)})), cell ->
    not IsEmpty(cell));
  edges := Orbit(case.H, [Random(tuple), Random(tuple)], OnTuples);
  return Acts(case, cells, OnTuplesSets) and Acts(case, Set(cells), OnSetsDisjointSets)
    and Acts(case, Set(Orbit(Group(case.g), Set(tuple), OnSets)), OnSetsSets)
    and ForAll([true, false], directed -> Acts(case,
      PermgrpOnGraphs(rec(edges := edges, directed := directed, colors := [Random(0, 1)]), ()), PermgrpOnGraphs));
end);

Check("property", Tiny, function(case)
  local set, found;
  set := Set(RandomTuple(case, 5));
  found := PermgrpElementProperty(case.G, g -> Order(g) = 4);
  return Same(PermgrpSubgroupProperty(case.G, g -> OnSets(set, g) = set, {points, images} ->
    (Last(points) in set) = (Last(images) in set)),
      Stabilizer(case.G, set, OnSets))
    and (found = fail) = ForAll(case.G, g -> Order(g) <> 4) and (found = fail or found in case.G and Order(found) = 4);
end);
