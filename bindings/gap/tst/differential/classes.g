# Sylow subgroups, classes, cosets, sets and recognition.

CheckBoth("sylow", Medium, G -> ForAll(Union([2, 3], Filtered(PrimeDivisors(Size(G)), p -> p < 8 or Random(1, 4) = 1)),
  p -> IsSubgroupOfSize(G, PermgrpSylowSubgroup(G, p), PrimesPart(Size(G), [p]))));

# GAP can miss classes, so it only confirms sizes, and that classes which look alike differ.
CheckBoth("classes", case -> Small(case) and Size(case.G) <= 10^7, function(G)
  local classes, Invariant;
  classes := PermgrpConjugacyClasses(G);
  if Sum(classes, Size) <> Size(G) or not IsOne(Representative(classes[1])) then
    return false;
  fi;
  Invariant := class -> [Size(class), CycleStructurePerm(Representative(class))];
  return ForAll(Sample(classes, 8), class -> Representative(class) in G
    and Size(class) * Size(Centralizer(G, Representative(class))) = Size(G)
    and not ForAny(Sample(Filtered(classes, other -> not IsIdenticalObj(other, class)
    and Invariant(other) = Invariant(class)), 12),
      other -> IsConjugate(G, Representative(other), Representative(class))));
end);

Check("cosets", Tiny, function(case)
  local least, ours;
  least := g -> Minimum(AsList(case.K) * g);
  ours := PermgrpDoubleCosetRepsAndSizes(case.G, case.K, case.H);
  return PermgrpCanonicalRightCosetElement(case.K, case.s) = least(case.s)
    and PermgrpRightTransversal(case.G, case.K) = Set(RightTransversal(case.G, case.K), least)
    and Sum(ours, pair -> pair[2]) = Size(case.G) and IsSubset(case.G, List(ours, pair -> pair[1]))
    and ForAll(ours, pair -> pair[2] * Size(Intersection(case.K^pair[1], case.H)) = Size(case.K) * Size(case.H))
    and IsDuplicateFreeList(List(ours, pair -> Minimum(Orbit(case.H, least(pair[1]), {g, h} -> least(g * h)))));
end);

Check("images", Small, function(case)
  local G, set, other, least, canonical;
  G := case.G;
  set := Set(RandomTuple(case, 12));
  other := Group(Concatenation([Random(G)], Reversed(GeneratorsOfGroup(G))));
  least := PermgrpMinimalImage(G, set);
  canonical := PermgrpCanonicalImage(G, set);
  return OnSets(set, PermgrpMinimalImageElement(G, set)) = least and PermgrpMinimalImageElement(G, set) in G
    and OnSets(set, PermgrpCanonicalImageElement(G, set)) = canonical and PermgrpCanonicalImageElement(G, set) in G
    and PermgrpMinimalImage(other, OnSets(set, Random(G))) = least
    and PermgrpCanonicalImage(other, OnSets(set, Random(G))) = canonical
    and (Minimum(Size(G), Binomial(case.all, Length(set))) > 5000 or least = Minimum(Orbit(G, set, OnSets)));
end);

CheckBoth("setOrbits", case -> case.degree <= 24, function(G)
  local k;
  k := Random(0, 3);
  return PermgrpSetOrbitRepsAndSizes(G, k)
    = Set(OrbitsDomain(G, Combinations(MovedPoints(G), k), OnSets), orbit -> [Minimum(orbit), Length(orbit)]);
end);

IsRecognition := function(found, kernel)
  local map, g, h, quotient;
  map := found.homomorphism;
  if not (IsMapWithKernel(map, kernel)
    and List(found.standardGenerators, g -> Image(map, g)) = GeneratorsOfGroup(Range(map))
      and ForAll(ResultOfStraightLineProgram(found.relators, GeneratorsOfGroup(Range(map))), IsOne)) then
    return false;
  elif found.fieldSize = 0 then
    return NrMovedPoints(Range(map)) = found.parameter;
  fi;
  g := PseudoRandom(Source(map));
  h := PseudoRandom(Source(map));
  quotient := found.MatrixOf(g) * found.MatrixOf(h) / found.MatrixOf(g * h);
  return quotient = quotient[1][1] * quotient^0 and IsOne(DeterminantMat(found.MatrixOf(g)))
    and found.PreImageOfMatrix(found.MatrixOf(g)) / g in kernel;
end;

Check("recognition", Medium, function(case)
  local series, factors;
  series := PermgrpCompositionSeries(case.G);
  factors := PermgrpCompositionFactors(case.G);
  return ForAll(PositionsProperty(factors, factor -> factor.family in ["A", "L", "U", "S", "O", "O+", "O-"]
    or factor.family = "C" and Random(1, 8) = 1),
    i -> IsRecognition(PermgrpRecognizeFactor(case.G, i), Fresh(series[i + 1])));
end);

Check("shortPresentation", Small, function(case)
  local found;
  found := PermgrpShortPresentation(case.G);
  return IsSubset(case.G, found.generators) and Size(Group(found.generators)) = Size(case.G)
    and ForAll(ResultOfStraightLineProgram(found.relators, found.generators), IsOne);
end);
