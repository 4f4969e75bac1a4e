# What crosses the boundary: wide and padded permutations, big integers, the trivial group.
gap> wide := Group((1,70000), (2,65536,65537));;
gap> PermgrpSize(wide);
6
gap> GeneratorsOfGroup(PermgrpGroupWithSize([(1,65536), (2,65537)], 4));
[ (1,65536), (2,65537) ]
gap> PermgrpContainsEach(wide, [(), (1,70000), (1,70001), (2,65537,65536)]);
[ true, true, false, true ]
gap> padded := (1,2,3)(70000,70001) * (70000,70001);;
gap> PermgrpIsTransitive(Group(padded)); PermgrpContains(Group((1,2,3)), padded);
true
true
gap> ForAll([19, 20, 21, 22, 300], n -> PermgrpSize(Group(GeneratorsOfGroup(SymmetricGroup(n)))) = Factorial(n));
true
gap> S := PermgrpSymmetricGroup(40);;
gap> ForAll([1, 2^60, 2^60 + 1, 2^64, 2^64 + 1, Factorial(40)], i ->
>   PermgrpNumberElement(S, PermgrpElementNumber(S, i)) = i);
true
gap> for T in [Group(()), TrivialGroup(IsPermGroup)] do
>   Print(PermgrpSize(T), PermgrpBase(T), PermgrpOrbits(T), Length(PermgrpCompositionSeries(T)),
>     PermgrpContains(T, (1,2)),
>     Size(Range(PermgrpIsomorphismPcGroup(T))), Size(PermgrpSetStabChain(T)), Size(PermgrpStabilizer(T, [3], OnSets)),
>       "\n");
> od;
1[ ][ ]1false111
1[ ][ ]1false111

# Points that the group does not move.
gap> G := Group((3,5,7), (3,5));;
gap> PermgrpOrbits(G); PermgrpOrbits(G, [9,3,5,7]); PermgrpOrbit(G, 100);
[ [ 3, 5, 7 ] ]
[ [ 3, 5, 7 ], [ 9 ] ]
[ 100 ]
gap> PermgrpIsPrimitive(G); PermgrpIsPrimitive(G, [1 .. 7]);
true
false
gap> Size(PermgrpStabilizer(G, [3, 100], OnSets)); PermgrpRepresentativeAction(G, 3, 100);
2
fail
gap> Size(PermgrpCentralizerInSym(G, 8)); Size(PermgrpNormalizerInSym(G, 7));
120
144
gap> Image(PermgrpActionOnBlocks(Group((2,5,7)(3,6,8)), [[7,8], [5,6], [2,3]]), (2,5,7)(3,6,8));
(1,3,2)

# Named groups, whose sizes GAP finds again.
gap> List([PermgrpSymmetricGroup(5), PermgrpAlternatingGroup(5), PermgrpCyclicGroup(6), PermgrpDihedralGroup(6),
>   PermgrpMathieuGroup(11), PermgrpPSL(2,7), PermgrpPGL(2,7), PermgrpAGL(2,3), PermgrpDirectProduct(G, Group((1,2))),
>   PermgrpWreathProduct(Group((1,2)), Group((1,2,3))),
>     PermgrpWreathProductProductAction(SymmetricGroup(3), Group((1,2)))],
>   K -> [HasSize(K) and Size(K) = Size(Group(GeneratorsOfGroup(K))), Size(K), LargestMovedPoint(K)]);
[ [ true, 120, 5 ], [ true, 60, 5 ], [ true, 6, 6 ], [ true, 12, 6 ], [ true, 7920, 11 ], [ true, 168, 8 ],
  [ true, 336, 8 ], [ true, 432, 9 ], [ true, 12, 9 ], [ true, 24, 6 ], [ true, 72, 9 ] ]
gap> List([["symplectic", 4, 3, "none", "points"], ["orthogonal-minus", 4, 3, "general", "vectors"]],
>   a -> Size(Group(GeneratorsOfGroup(CallFuncList(PermgrpClassicalGroup, a))))) = [Size(PSp(4,3)), Size(GO(-1,4,3))];
true
gap> PermgrpParseGroup("(1,2)", 0); PermgrpParseGroup("[(1,2), (3,4)]");
Group([ (2,3) ])
Group([ (1,2), (3,4) ])

# Iterators can be copied, and random elements differ from call to call.
gap> walk := PermgrpIterator(G);; NextIterator(walk);; copy := ShallowCopy(walk);;
gap> List(walk) = AsSSortedList(G){[2 .. 6]}; List(copy) = AsSSortedList(G){[2 .. 6]};
true
true
gap> PermgrpRandomElements(S, 1) = PermgrpRandomElements(S, 1);
false

# A long cycle gets a shallow tree.
gap> chain := PermgrpStabChain(Group(PermList(Concatenation([2 .. 70000], [1]))));;
gap> depth := [];; depth[chain.orbit[1]] := 0;;
gap> for x in chain.orbit{[2 .. 70000]} do depth[x] := depth[x^chain.transversal[x]] + 1; od;
gap> Maximum(depth) < 40;
true

# Options.
gap> PermgrpSetOptions(rec(method := "schreier-sims", seed := 2^64 - 1, threads := 2));
gap> PermgrpOptions().method in PermgrpMethods();
true
gap> G := Group(GeneratorsOfGroup(MathieuGroup(12)));;
gap> PermgrpHasProvenSize(G); PermgrpSizeMethod(G); PermgrpHasProvenSize(G);
false
"schreier-sims"
true
gap> PermgrpSetOptions(rec(errorBound := 10^-12));
gap> PermgrpSize(Group(GeneratorsOfGroup(MathieuGroup(24))));
244823040
gap> PermgrpSetOptions(rec());

# The collector frees handles.
gap> GASMAN("collect"); before := PERMGRP_LiveHandles();;
gap> groups := List([1 .. 1000], i -> PermgrpCentre(Group((1,2,3,4), (1,3))));;
gap> PERMGRP_LiveHandles() - before >= 1900;
true
gap> groups := 0;; 0;; 0;; 0;; GASMAN("collect"); PERMGRP_LiveHandles() - before < 50;
true

# A size that is vouched for is not proven, nor is one that follows from it.
gap> G := PermgrpGroupWithSize(GeneratorsOfGroup(MathieuGroup(11)), 7920);;
gap> List([G, PermgrpStabilizer(G, 1), PermgrpMathieuGroup(11)], H -> [PermgrpHasVouchedSize(H), PermgrpHasProvenSize(H)]);
[ [ true, false ], [ true, false ], [ false, true ] ]
