# A script of GAP's own algorithms, which call the replaced operations from deep inside.
gap> Script := function(gens)
>   local G;
>   G := Group(gens);
>   return [Size(G), Exponent(G), gens[1] * gens[2] in G, (1,2) in G, IsPrimitive(G), IsPrimitive(G, MovedPoints(G)),
>     Transitivity(G, MovedPoints(G)),
>     Collected(CharacterDegrees(G)), SortedList(List(Irr(G), DegreeOfCharacter)),
>       SortedList(List(NormalSubgroups(G), Size)),
>     SortedList(List(MaximalSubgroupClassReps(G), Size)), Size(AutomorphismGroup(G)), Size(FrattiniSubgroup(G)),
>     Length(ConjugacyClassesSubgroups(G)), Size(Image(IsomorphismFpGroup(G))), Size(G / Socle(G)), IdGroup(G),
>     IsomorphismGroups(G, Group(OnTuples(gens, (1,30)))) <> fail,
>       Length(DoubleCosets(G, SylowSubgroup(G, 2), SylowSubgroup(G, 3))),
>     BaseStabChain(StabChain(G, rec(base := [3, 1, 40], reduced := false))){[1 .. 3]},
>       BaseStabChain(MinimalStabChain(G))];
> end;;
gap> lists := List([SymmetricGroup(4), SymmetricGroup(5), PSL(2,7), WreathProduct(SymmetricGroup(3), Group((1,2))),
>   PermgrpAGL(2,3),
>   DirectProduct(AlternatingGroup(5), Group((1,2,3))), SylowSubgroup(SymmetricGroup(9), 3)], GeneratorsOfGroup);;
gap> off := List(lists, Script);;
gap> PermgrpEnable(); PermgrpEnable(); PermgrpIsEnabled();
true
gap> List(lists, Script) = off;
true

# Each operation reaches the library just while the switch is on.
gap> H := Group((1,2,3)(4,5,6));;
gap> operations := rec(size := Size, member := G -> (1,2) in G, subset := G -> IsSubset(G, H), chain := StabChain,
>   based := G -> StabChain(G, [2]), primitive := IsPrimitive, primitiveOn := G ->
>     IsPrimitive(G, [1 .. 6]), transitivity := Transitivity,
>   symmetric := IsNaturalSymmetricGroup, alternating := IsNaturalAlternatingGroup, simple := IsSimpleGroup,
>     perfect := IsPerfectGroup,
>   solvable := IsSolvableGroup, nilpotent := IsNilpotentGroup, subnormal := G ->
>     IsSubnormal(G, H), invariants := AbelianInvariants,
>   composition := CompositionSeries, chief := ChiefSeries, derived := DerivedSeries, lower := LowerCentralSeries,
>   upper := UpperCentralSeries, commutators := DerivedSubgroup, residuum := PerfectResiduum, centre := Centre,
>   radical := SolvableRadical, fitting := FittingSubgroup, socle := Socle, pCore := G ->
>     PCore(G, 3), minimal := MinimalNormalSubgroups,
>   closure := G -> NormalClosure(G, H), commutator := G -> CommutatorSubgroup(G, H), hall := G ->
>     HallSubgroup(G, [2, 5]),
>   pc := IsomorphismPcGroup, centralizer := G -> Centralizer(G, H), element := G -> Centralizer(G, (1,2)),
>   normalizer := G -> Normalizer(G, H), intersection := G -> Intersection(G, H), core := G ->
>     Core(G, H), twoClosure := TwoClosure,
>   conjugate := G -> IsConjugate(G, (1,2), (4,5)), point := G -> Stabilizer(G, 1), set := G ->
>     Stabilizer(G, [1, 4], OnSets),
>   sylow := G -> SylowSubgroup(G, 2), classes := ConjugacyClasses, double := G -> DoubleCosetRepsAndSizes(G, H, H),
>   domain := G -> Stabilizer(G, [1 .. 6], 1), transporter := G -> RepresentativeAction(G, [1, 4], [2, 5], OnSets));;
gap> Reaches := function(name)
>   local G;
>   G := Group((1,2,3), (1,2), (1,4)(2,5)(3,6));
>   operations.(name)(G);
>   return IsBound(G!.permgrp);
> end;;
gap> Filtered(RecNames(operations), name -> not Reaches(name));
[  ]

# What the library does not do is left to GAP.
gap> Size(HallSubgroup(Group((1,2,3,4,5), (1,2,3)), [2, 3])); IsomorphismPcGroup(Group((1,2,3,4,5), (1,2,3)));
12
fail
gap> Size(NormalClosure(Group((1,2,3)), Group((1,4)))); Size(Stabilizer(Group((1,2,3), (1,2)), [[1,2], [2,3]],
>   OnTuplesSets));
24
1
gap> PermgrpDisable(); Filtered(RecNames(operations), Reaches);
[  ]
