# GAP's coset enumeration confirms the library's presentations.
gap> Enumerated := function(free, relators)
>   return Length(CosetTableFromGensAndRels(GeneratorsOfGroup(free), Filtered(relators, r -> not IsOne(r)), [])[1]);
> end;;
gap> groups := [Group((1,2)), DihedralGroup(IsPermGroup, 60), SymmetricGroup(6), AlternatingGroup(7), PSL(3,2),
>   PGL(2,9),
>   MathieuGroup(11), WreathProduct(SymmetricGroup(3), SymmetricGroup(3)), PermgrpAGL(3,2),
>   DirectProduct(AlternatingGroup(5), AlternatingGroup(5)), SylowSubgroup(SymmetricGroup(12), 2)];;
gap> Filtered(groups, function(G)
>   local map, F;
>   map := PermgrpIsomorphismFpGroup(G);
>   F := Range(map);
>   return Enumerated(FreeGroupOfFpGroup(F), RelatorsOfFpGroup(F)) <> Size(G) or PermgrpCosetCount(F, []) <> Size(G)
>     or ForAny(RelatorsOfFpGroup(F), r ->
>     not IsOne(MappedWord(r, FreeGeneratorsOfFpGroup(F), MappingGeneratorsImages(map)[1])));
> end);
[  ]

# The relators on the group's own generators, written out as words.
gap> Filtered([Group((1,2,3), (1,2), ()), Group((1,2,3,4), (1,3)), Group((1,2,3), (2,3,4)), Group((1,2,3,4), (1,2)),
>   Group((1,2,3,4,5), (1,2,3))],
>   function(G)
>     local free;
>     free := FreeGroup(Length(GeneratorsOfGroup(G)));
>     return Enumerated(free, ResultOfStraightLineProgram(PermgrpRelators(G), GeneratorsOfGroup(free))) <> Size(G);
>   end);
[  ]

# The short presentations, which are on new generators.
gap> Filtered([Group((1,2,3,4), (1,2)), SymmetricGroup(5), AlternatingGroup(6), PSL(3,2), PSL(2,8), PermgrpAGL(2,3)],
>   function(G)
>   local found, free;
>   found := PermgrpShortPresentation(G);
>   free := FreeGroup(Length(found.generators));
>   return Enumerated(free, ResultOfStraightLineProgram(found.relators, GeneratorsOfGroup(free))) <> Size(G);
> end);
[  ]

# The matrices of a unitary factor multiply as its elements do, and keep its form.
gap> G := PSU(3,4);; found := PermgrpRecognizeFactor(G, 1);; a := G.1;; b := G.2;; m := found.MatrixOf(a);;
gap> [found.PreImageOfMatrix(m * found.MatrixOf(b)) = a * b,
>   m * found.form * TransposedMat(List(m, row -> List(row, x -> x^4))) = found.form];
[ true, true ]

# The library's enumeration of one of GAP's presentations.
gap> F := FreeGroup(2);; F := F / [F.1^2, F.2^3, (F.1 * F.2)^7, Comm(F.1, F.2)^4];;
gap> action := Group(PermgrpCosetPermutations(F, [F.1 * F.2]));;
gap> [NrMovedPoints(action), Size(action), 1^(action.1 * action.2)];
[ 24, 168, 1 ]
