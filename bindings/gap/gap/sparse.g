#C Generators that move few points
## A permutation of GAP's takes memory for every point up to the largest that it moves. The functions here take and give
## a permutation as the list of its cycles, or of pairs of a point and its image, and so cost only the points that it moves.
##
## If the generators of such a group, or of one that is read or computed, would have more than 2^26 images, GAP is given
## them only when one of its own methods asks for them. `Size` and the functions of this package work without them.

# Cuts a list into pieces of these sizes.
PERMGRP.Cut := function(items, sizes)
  local stop;
  stop := 0;
  return List(sizes, function(size)
    stop := stop + size;
    return items{[stop - size + 1 .. stop]};
  end);
end;

PERMGRP.IsRows := perms -> IsDenseList(perms) and ForAll(perms, rows -> IsDenseList(rows) and ForAll(rows, IsDenseList));

PERMGRP.SparseByCycles := function(perms)
  local cycles;
  PERMGRP.Require(PERMGRP.IsRows(perms), "expected each permutation as a list of cycles, which are lists of points");
  cycles := Concatenation(perms);
  return PERMGRP_C.sparse_from_cycles(Concatenation(cycles), List(cycles, Length), List(perms, Length));
end;

PERMGRP.SparseByPairs := function(perms)
  PERMGRP.Require(PERMGRP.IsRows(perms) and ForAll(perms, pairs -> ForAll(pairs, pair -> Length(pair) = 2)),
    "expected each permutation as a list of pairs of a point and its image");
  return PERMGRP_C.sparse_from_pairs(Concatenation(Concatenation(perms)), List(perms, Length));
end;

PERMGRP.CyclesOf := function(sparse)
  local lists;
  lists := PERMGRP_C.sparse_cycles(sparse);
  return PERMGRP.Cut(PERMGRP.Cut(lists[1], lists[2]), lists[3]);
end;

PERMGRP.GroupOfSparse := sparse ->
  PERMGRP.GroupWithoutSize(PERMGRP_C.group_from_sparse(sparse, PERMGRP_C.sparse_least_degree(sparse)));

#F PermgrpGroupByCycles( gens )
#F PermgrpGroupByPairs( gens )
## The group of the generators in the list `gens`. Each is a list of disjoint cycles, or of pairs of a point and its image.
#> gap> PermgrpGroupByPairs([[[1, 3], [3, 1]]]);
#> Group([ (1,3) ])
#> gap> G := PermgrpGroupByCycles([[[1, 2], [3, 4]], [[1, 10^9]]]);
#> <permutation group with 2 sparse generators>
#> gap> Size(G);
#> 12
BindGlobal("PermgrpGroupByCycles", gens -> PERMGRP.GroupOfSparse(PERMGRP.SparseByCycles(gens)));
BindGlobal("PermgrpGroupByPairs", gens -> PERMGRP.GroupOfSparse(PERMGRP.SparseByPairs(gens)));

#F PermgrpGeneratorCycles( G )
#F PermgrpGeneratorPairs( G )
#F PermgrpStrongGeneratorCycles( G )
## The generators of `G` in those two forms, and its `PermgrpStrongGenerators` in the first.
#> gap> PermgrpGeneratorCycles(Group((1,2)(3,4), (2,3)));
#> [ [ [ 1, 2 ], [ 3, 4 ] ], [ [ 2, 3 ] ] ]
BindGlobal("PermgrpGeneratorCycles", G -> PERMGRP.CyclesOf(PERMGRP_C.group_sparse_generators(PERMGRP.Handle(G))));
BindGlobal("PermgrpGeneratorPairs", function(G)
  local lists;
  lists := PERMGRP_C.sparse_pairs(PERMGRP_C.group_sparse_generators(PERMGRP.Handle(G)));
  return PERMGRP.Cut(PERMGRP.Cut(lists[1], ListWithIdenticalEntries(Length(lists[1]) / 2, 2)), lists[2]);
end);
BindGlobal("PermgrpStrongGeneratorCycles", G ->
  PERMGRP.CyclesOf(PERMGRP_C.group_sparse_strong_generators(PERMGRP.Handle(G))));

#F PermgrpContainsCycles( G, cycles )
## Whether the permutation with these disjoint cycles is in `G`.
BindGlobal("PermgrpContainsCycles", {G, cycles} ->
  PERMGRP_C.group_contains_sparse(PERMGRP.Handle(G), PERMGRP.SparseByCycles([cycles]), 1));

InstallMethod(GeneratorsOfMagmaWithInverses, "permgrp: write out sparse generators", [IsPermGroup and PERMGRP.IsSparse],
  G -> PERMGRP_C.group_generators(PERMGRP.Handle(G)));

InstallMethod(Size, "permgrp: from sparse generators", [IsPermGroup and PERMGRP.IsSparse], SUM_FLAGS,
  G -> PERMGRP_C.group_order(PERMGRP.Handle(G)));

InstallMethod(ViewObj, "permgrp: with sparse generators", [IsPermGroup and PERMGRP.IsSparse], SUM_FLAGS, function(G)
  Print("<permutation group with ", Length(G!.permgrpCycles[3]), " sparse generators>");
end);

InstallMethod(PrintObj, "permgrp: with sparse generators", [IsPermGroup and PERMGRP.IsSparse], SUM_FLAGS, function(G)
  Print("PermgrpGroupByCycles( ", PermgrpGeneratorCycles(G), " )");
end);
