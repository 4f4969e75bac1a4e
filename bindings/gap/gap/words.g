#C Words and presentations
## Words are in `GeneratorsOfGroup(G)`, in that order.

#F PermgrpShortWord( G, g )
## A short word for the member `g`, not always a shortest, in the form of `LetterRepAssocWord`: k stands for
## generator k, and -k for its inverse. The first call builds a table that the group keeps.
#> gap> PermgrpShortWord(Group((1,2,3), (4,5)), (1,3,2));
#> [ -1 ]
BindGlobal("PermgrpShortWord", {G, g} -> PERMGRP_C.group_short_word(PERMGRP.Handle(G), g));

# GAP's form of a program that the kernel gives as its number of inputs, its steps and its outputs.
PERMGRP.Program := function(program)
  local power, lines;
  PERMGRP.Require(program[1] > 0 or IsEmpty(program[3]), "a program for the identity needs at least one generator");
  power := line -> [Maximum(AbsInt(line), 1), SignInt(line)];
  lines := List(PERMGRP.Pieces(program[2], 2), step -> Concatenation(power(step[1]), power(step[2])));
  Add(lines, List(program[3], power));
  return StraightLineProgramNC(lines, program[1]);
end;

#F PermgrpStraightLineProgram( G, members )
## A straight line program whose result, on the generators, is the list `members`.
BindGlobal("PermgrpStraightLineProgram", {G, members} ->
  PERMGRP.Program(PERMGRP_C.group_program(PERMGRP.Handle(G), members)));

#F PermgrpRelators( G )
## A straight line program whose results are defining relators. So a map on the generators extends to a
## homomorphism just if the program gives only identities on their images.
BindGlobal("PermgrpRelators", G -> PERMGRP.Program(PERMGRP_C.group_relators(PERMGRP.Handle(G))));

#F PermgrpIsomorphismFpGroup( G )
## An isomorphism onto a finitely presented group, whose generators are the images of strong generators.
BindGlobal("PermgrpIsomorphismFpGroup", function(G)
  local found, free, F, map;
  found := PERMGRP_C.group_presentation(PERMGRP.Handle(G));
  free := FreeGroup(Length(found[2]));
  F := free / List([1 .. PERMGRP_C.presentation_relator_count(found[1])],
    i -> AssocWordByLetterRep(FamilyObj(One(free)), PERMGRP_C.presentation_relator(found[1], i)));
  SetSize(F, PermgrpSize(G));
  map := GroupHomomorphismByImagesNC(G, F, found[2], GeneratorsOfGroup(F));
  SetIsBijective(map, true);
  return map;
end);

PERMGRP.Enumerate := function(enumerate, F, gens)
  local letters;
  PERMGRP.Require(IsFpGroup(F), "expected a finitely presented group");
  PERMGRP.Require(IsDenseList(gens) and ForAll(gens, g -> IsIdenticalObj(FamilyObj(g), FamilyObj(One(F)))),
    "expected a list of elements of the finitely presented group");
  letters := words -> Concatenation(List(words, word -> Concatenation(LetterRepAssocWord(word), [0])));
  return enumerate(PERMGRP_C.presentation_new(Length(GeneratorsOfGroup(F)), letters(RelatorsOfFpGroup(F))),
    letters(List(gens, UnderlyingElement)));
end;

#F PermgrpCosetCount( F, gens )
#F PermgrpCosetPermutations( F, gens )
## Coset enumeration for the subgroup that `gens` generate in the finitely presented group `F`: its index,
## and the generators of `F` as permutations of its right cosets. The subgroup is point 1. The option
## `listLimit` bounds the cosets, so an infinite index ends in an error.
#> gap> F := FreeGroup(2);; F := F / [F.1^2, F.2^3, (F.1 * F.2)^5];;
#> gap> PermgrpCosetCount(F, [F.2]);
#> 20
BindGlobal("PermgrpCosetCount", {F, gens} -> PERMGRP.Enumerate(PERMGRP_C.presentation_subgroup_index, F, gens));
BindGlobal("PermgrpCosetPermutations", {F, gens} -> PERMGRP.Enumerate(PERMGRP_C.presentation_coset_action, F, gens));
