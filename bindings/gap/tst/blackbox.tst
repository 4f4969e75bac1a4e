gap> G := GL(2,3);; bounds := rec(length := 6, error := 10^-12);;
gap> IsSubset(G, PermgrpBlackBoxRandomElements(G, 20)); Length(Set(PermgrpBlackBoxRandomElements(G, 2000)));
true
48
gap> Group(PermgrpBlackBoxRandomSubproducts(G, 100)) = G;
true
gap> H := PermgrpBlackBoxReduceGenerators(Group(Concatenation(List([1 .. 10], i -> AsList(G)))), bounds);;
gap> H = G and Length(GeneratorsOfGroup(H)) < 200;
true
gap> H := Group([[0,1], [-1,0]] * Z(3)^0);;
gap> PermgrpBlackBoxNormalClosure(G, H, bounds) = NormalClosure(G, H);
true
gap> PermgrpBlackBoxCommutatorSubgroup(G, G, H, bounds) = CommutatorSubgroup(G, H);
true
gap> List(PermgrpBlackBoxDerivedSeries(G, 3, bounds), Size); List(PermgrpBlackBoxLowerCentralSeries(G, 3, bounds),
>   Size);
[ 48, 24, 8 ]
[ 48, 24, 24 ]
gap> List([H, QuaternionGroup(8), G, AlternatingGroup(5)], K ->
>   [PermgrpBlackBoxIsAbelian(K, bounds), PermgrpBlackBoxIsNilpotentGroup(K, bounds),
>     PermgrpBlackBoxIsSolvableGroup(K, bounds)]);
[ [ true, true, true ], [ false, true, true ], [ false, false, true ], [ false, false, false ] ]
gap> Length(Set(PermgrpBlackBoxUniformElements(G, 2000, bounds)));
48
gap> IsTransitive(PermgrpBlackBoxWithSameOrbits(Group(List([1 .. 199], i -> (i,i+1))), 200, bounds), [1 .. 200]);
true
gap> List(PermgrpBlackBoxDerivedSeries(G, 3, rec(length := 6, error := 10^-6, sampling := "prefixes")), Size);
[ 48, 24, 8 ]

# Both directions of a recognition are homomorphisms.
gap> K := SL(3,8);; found := PermgrpBlackBoxRecognizePSL(K, 3, 8);; a := PseudoRandom(K);; b := PseudoRandom(K);;
gap> found.PreImageOfMatrix(found.MatrixOf(a) * found.MatrixOf(b)) = a * b;
true
gap> ForAll(ResultOfStraightLineProgram(found.relators, found.standardGenerators), IsOne);
true
gap> K := SL(4,2);; found := PermgrpBlackBoxRecognizeAlternating(K, 8);; a := Random(K);; b := Random(K);;
gap> found.PreImageOfPermutation(found.PermutationOf(a) * found.PermutationOf(b)) = a * b;
true
gap> PermgrpBlackBoxRecognizeAlternating(SymmetricGroup(9), 9);
Error, permgrp: blackbox: it is not Alt(9), which is a proper subgroup of it

# Elements that only the library holds survive collections.
gap> box := PERMGRP_C.blackbox_new([(1,2,3)^(3,9), (1,2)^(2,4)], 10);;
gap> GASMAN("partial"); GASMAN("collect"); List([1 .. 10^4], i -> (1,2)^(2,5));;
gap> PERMGRP.BlackBoxSubgroup(SymmetricGroup(9), box) = Group((1,2,9), (1,4));
true

# An error in a multiplication passes through the library.
gap> PERMGRP_C.blackbox_new([[[0]]], 10);
Error, permgrp: an element has no inverse
