# Matrix groups, by direct calls and through the switch, against GAP's own answers.
gap> Bare := G -> GroupWithGenerators(GeneratorsOfGroup(G));;
gap> Conjugated := {G, by} -> GroupWithGenerators(List(GeneratorsOfGroup(G), g -> g ^ by));;
gap> Matrices := {G, d, ring} -> GroupWithGenerators(List(GeneratorsOfGroup(G), g -> PermutationMat(g, d, ring)));;
gap> triangle := List([1 .. 5], i -> List([1 .. 5], j -> Binomial(i, j)));;
gap> signed := Group(Concatenation(GeneratorsOfGroup(Matrices(SymmetricGroup(5), 5, 1)), [DiagonalMat([-1, 1, 1, 1, 1])]));;
gap> samples := [[Sp(4, 7), 276595200], [GU(3, 4), 312000], [GL(2, 49), 5644800], [SL(2, 625), 244140000], [Sz(8), 29120],
>   [GL(2, Integers mod 12), 4608], [Conjugated(signed, triangle), 3840], [Conjugated(signed, triangle + triangle ^ 0), 3840],
>   [Conjugated(Matrices(AlternatingGroup(5), 5, GF(65537)), triangle * Z(65537)), 60],
>   [Group(DiagonalMat([Z(2, 18) ^ 4161, Z(2)]), [[0, 1], [1, 0]] * Z(2)), 2 * 63 ^ 2]];;
gap> Agrees := function(G, size, map)
>   local g;
>   g := Product([1 .. 20], i -> Random(GeneratorsOfGroup(G)));
>   return Size(Image(map)) = size and PreImagesRepresentative(map, Image(map, g)) = g
>     and Order(Image(map, g)) = Order(g) and PermgrpMatrixGroupContains(G, g);
> end;;
gap> Filtered(samples, s -> PermgrpMatrixGroupSize(s[1]) <> s[2] or not Agrees(s[1], s[2], PermgrpIsomorphismPermGroup(s[1])));
[  ]
gap> G := Bare(Sp(4, 7));;
gap> List([3 * One(G), Z(49) * One(G), 0 * One(G), One(Sp(2, 7)), One(Sp(4, 5)), IdentityMat(4), 1], m -> PermgrpMatrixGroupContains(G, m));
[ false, false, false, false, false, false, false ]

# The objects are permuted as GAP permutes them.
gap> Matches := {G, found, act} -> ForAll(GeneratorsOfGroup(G), g -> Permutation(g, found.objects, act) = Image(found.homomorphism, g));;
gap> G := GU(3, 3);;
gap> [Matches(G, PermgrpActionOnVectors(G), OnRight), Matches(G, PermgrpActionOnLines(G), OnLines),
>   Matches(G, PermgrpActionOnSubspaces(G, 2), OnSubspacesByCanonicalBasis)];
[ true, true, true ]
gap> found := PermgrpActionOnLines(G, [One(G)[1]]);;
gap> [Length(found.objects), Size(Kernel(found.homomorphism)), PreImagesRepresentative(found.homomorphism, (1,2))];
[ 28, 4, fail ]
gap> Length(PermgrpActionOnVectors(signed, [[1, 1, 0, 0, 0]]).objects);
40
gap> PermgrpActionOnVectors(G, [[1, 0, 0]]);
Error, permgrp: each seed must have 1 by 3 entries from the ring of the group
gap> PermgrpIsFiniteMatrixGroup(SL(3, Integers));
false
gap> PermgrpMatrixGroupSize(SL(3, Integers));
Error, permgrp: group: it is infinite
gap> PermgrpMatrixGroupSize(Group([[E(3)]]));
Error, permgrp: expected a matrix group over a finite field or residues, or one that keeps a rational lattice

# With the switch on, GAP's other operations go through the library's action.
gap> PermgrpEnable();
gap> Filtered(samples, s -> Size(Bare(s[1])) <> s[2] or not CallFuncList(G -> Agrees(G, s[2], IsomorphismPermGroup(G)), [Bare(s[1])]));
[  ]
gap> G := Bare(GL(2, 49));; NrMovedPoints(NiceObject(G));
803
gap> [Size(Centre(G)), Size(DerivedSubgroup(G)), Size(SylowSubgroup(G, 7)), Z(7, 4) * One(G) in G, Random(G) in G];
[ 48, 117600, 49, false, true ]
gap> H := Bare(SL(2, 49));; [IsNormal(G, H), Size(G / H), Size(ClosureGroup(H, Z(49) * One(H))), Intersection(G, H) = H];
[ true, 48, 2822400, true ]
gap> G := Bare(samples[8][1]);; [IsFinite(G), Length(ConjugacyClasses(G)), -One(G) in G, 2 * One(G) in G];
[ true, 36, true, false ]
gap> List([Bare(SL(2, Integers)), Group([[2]], [[-1]]), Group([[1/2]]), Group([[E(3)]], [[-1]])], Size);
[ infinity, infinity, infinity, 6 ]

# The generators fit 64 bits, and a member does not.
gap> g := List([[[-1, 5], [0, 1]], [[-2, 3], [-1, 2]]], m -> m ^ [[1, 0], [-1358187813, 1]]);;
gap> G := Group(g);; [Size(G), g[1] * g[2] * g[1] in G, Length(Set(G))];
[ 6, true, 6 ]
gap> PermgrpDisable();
gap> PermgrpMatrixGroupContains(G, g[1] * g[2] * g[1]);
Error, permgrp: expected an integer nearer to 0, not a large positive integer

# Constructors.
gap> List([PermgrpSuzukiGroup(8), PermgrpWeylGroup("E", 6), PermgrpAbelianGroup([4, 6, 1])], G -> Size(Bare(G)));
[ 29120, 51840, 24 ]
gap> N := Group((1,2), (3,4));; H := Group((1,2,3), (1,2));;
gap> P := PermgrpSemidirectProduct(N, H, [[(3,4), (1,2)(3,4)], [(3,4), (1,2)]]);;
gap> [IdGroup(P), NrMovedPoints(P), IsNormal(P, Subgroup(P, GeneratorsOfGroup(P){[1, 2]}))];
[ [ 24, 12 ], 4, true ]
gap> PermgrpSemidirectProduct(N, H, [[(3,4), (1,2)], [(3,4), (1,2)]]);
Error, permgrp: images: the automorphisms break a relation of the generators of the complement
