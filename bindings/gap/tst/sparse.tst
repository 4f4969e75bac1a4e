# Cycles and pairs give the group that permutations give.
gap> G := DirectProduct(MathieuGroup(11), SymmetricGroup(4)) ^ ((1,400)(2,13));;
gap> GeneratorsOfGroup(PermgrpGroupByCycles(PermgrpGeneratorCycles(G))) = GeneratorsOfGroup(G);
true
gap> GeneratorsOfGroup(PermgrpGroupByPairs(PermgrpGeneratorPairs(G))) = GeneratorsOfGroup(G);
true
gap> GeneratorsOfGroup(PermgrpGroupByCycles(PermgrpStrongGeneratorCycles(G))) = PermgrpStrongGenerators(G);
true
gap> [PermgrpContainsCycles(G, [[2, 12]]), PermgrpContainsCycles(G, [[3, 4]]), PermgrpContainsCycles(G, [])];
[ true, false, true ]

# Many generators on many points are not written out, and neither are those of a subgroup.
gap> G := PermgrpGroupByCycles(List([1 .. 1000], i -> [[i, 10^9 - i]]));
<permutation group with 1000 sparse generators>
gap> H := PermgrpStabilizer(G, 7);;
gap> [Size(G) = 2^1000, Size(H) = 2^999, PermgrpIsSubgroup(G, H), Size(PermgrpStabilizer(G, 2^30)) = 2^1000];
[ true, true, true, true ]
gap> [HasGeneratorsOfGroup(G), HasGeneratorsOfGroup(H), NrMovedPoints(H)];
[ false, false, 1998 ]
gap> Print(PermgrpGroupByCycles([[[1, 10^9]]]), "\n");
PermgrpGroupByCycles( [ [ [ 1, 1000000000 ] ] ] )

# A lost twin is made again, and GAP's own methods get the generators when they ask.
gap> Unbind(G!.permgrp);; PermgrpContainsCycles(G, [[1, 10^9 - 1]]);
true
gap> most := PERMGRP.MOST_IMAGES;; PERMGRP.MOST_IMAGES := 0;;
gap> G := PermgrpParseGroup("(1,2,3), (3,4,500)");; PERMGRP.MOST_IMAGES := most;;
gap> [HasGeneratorsOfGroup(G), IsPerfectGroup(G), Length(Orbit(G, 4)), GeneratorsOfGroup(G)];
[ false, true, 5, [ (1,2,3), (3,4,500) ] ]

# Bad input
gap> PermgrpGroupByCycles([(1,2)]);
Error, permgrp: expected each permutation as a list of cycles, which are lists of points
gap> PermgrpGroupByCycles([[[0, 1]]]);
Error, permgrp: expected a positive integer, not 0
gap> PermgrpGroupByPairs([[[1, 2, 3]]]);
Error, permgrp: expected each permutation as a list of pairs of a point and its image
gap> PermgrpGroupByCycles([[[1, 2], [2, 3]]]);
Error, permgrp: points, permutation 0: point 1 is repeated (counting points fr\
om 0)
