# A case, and what the checks share. GAP's side of a check never sees a size or chain from the library.

Checks := [];

Check := function(name, Applies, Holds)
  Add(Checks, rec(name := name, Applies := Applies, Holds := Holds, groups := 0, nanoseconds := 0));
end;

# Where GAP is quick enough to be the oracle.
Always := ReturnTrue;
Medium := case -> case.degree <= 40 or case.degree <= 500 and Size(case.G) < 10^30;
Small := case -> case.degree <= 32 or case.degree <= 130 and Size(case.G) < 10^12;
Tiny := case -> case.degree <= 64 and Size(case.G) <= 5000;
Solvable := case -> Medium(case) and IsSolvableGroup(case.G);

Fresh := G -> Group(GeneratorsOfGroup(G), ());

# An element whose order is often a proper divisor of that of a random one.
RandomPower := function(G)
  local g;
  g := PseudoRandom(G);
  return g^Random(Difference(DivisorsInt(Order(g)), [Maximum(2, Order(g))]));
end;

# G is the library's group on renamed points, some of them fixed, and with its size for GAP's sake. H and K
# are subgroups, g is an element, and s is any permutation.
NewCase := function(original)
  local degree, all, rename, G;
  degree := NrMovedPoints(original);
  all := degree + Random([0, 0, 2]);
  rename := PermList(Shuffle([1 .. all]));
  G := Group(OnTuples(GeneratorsOfGroup(original), rename));
  SetSize(G, Size(original));
  return rec(original := original, degree := degree, all := all, G := G, points := MovedPoints(G),
    H := Group(List([1 .. Random(1, 2)], i -> RandomPower(G))), K := Group(List([1 .. 2], i -> RandomPower(G))),
    g := RandomPower(G), s := PermList(Shuffle([1 .. all])), seed := Random(1, 2^28));
end;

# The libraries hold only transitive groups, so many checks run on a random subgroup too.
CheckBoth := function(name, Applies, Holds)
  Check(name, Applies, case -> Holds(case.G) and (not Small(case) or Holds(case.K)));
end;

# Whether the size that a group of the library claims is the one that GAP finds for its generators.
IsHonest := ours -> HasSize(ours) and Size(ours) = Size(Fresh(ours));

Same := {ours, theirs} -> IsHonest(ours) and Size(ours) = Size(theirs) and IsSubset(theirs, GeneratorsOfGroup(ours));

AllSame := {ours, theirs} -> Length(ours) = Length(theirs)
  and ForAll([1 .. Length(ours)], i -> Same(ours[i], theirs[i]));

IsSubgroupOfSize := {G, ours, size} -> IsHonest(ours) and Size(ours) = size and IsSubset(G, GeneratorsOfGroup(ours));

Sample := {list, most} -> Shuffle(ShallowCopy(list)){[1 .. Minimum(most, Length(list))]};

RandomTuple := {case, most} -> Sample([1 .. case.all], Random(1, Minimum(case.all, most)));

# GAP's homomorphism with the same images of the generators, or fail if there is none.
Rebuilt := function(map)
  local gens;
  gens := GeneratorsOfGroup(Source(map));
  return GroupHomomorphismByImages(Group(gens, ()), Fresh(Range(map)), gens, List(gens, g -> Image(map, g)));
end;

# Whether a map of the library is onto its range, has this kernel, and agrees with GAP's in both directions.
IsMapWithKernel := function(map, kernel)
  local theirs, g, H;
  theirs := Rebuilt(map);
  g := Random(Source(theirs));
  H := Group(g);
  return theirs <> fail and IsHonest(Range(map)) and Size(Range(map)) * Size(kernel) = Size(Source(theirs))
    and Same(Kernel(map), kernel) and ForAll(GeneratorsOfGroup(kernel), k -> IsOne(Image(theirs, k)))
    and Image(map, g) = Image(theirs, g) and PreImagesRepresentative(map, Image(map, g)) / g in kernel
    and ForAll([[ImagesSet(map, H), Image(theirs, H)], [PreImagesSet(map, Image(theirs, H)), ClosureGroup(kernel, g)]],
      pair -> Size(pair[1]) = Size(pair[2]) and Same(pair[1], pair[2]));
end;
