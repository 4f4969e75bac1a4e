#C Backtrack search
## These can take exponential time, which the option `nodeLimit` bounds. The second argument need not lie
## in `G`.

#F PermgrpCentralizer( G, x )
#F PermgrpNormalizer( G, H )
#F PermgrpIntersection( G, H )
#F PermgrpCore( G, H )
## As GAP's functions of these names; `x` is a permutation or a group.
BindGlobal("PermgrpCentralizer", function(G, x)
  if IsPerm(x) then
    return PERMGRP.Subgroup(G, PERMGRP_C.group_element_centralizer(PERMGRP.Handle(G), x));
  fi;
  return PERMGRP.Subgroup(G, PERMGRP_C.group_centralizer(PERMGRP.Handle(G), PERMGRP.Handle(x)));
end);
BindGlobal("PermgrpNormalizer", {G, H} ->
  PERMGRP.Subgroup(G, PERMGRP_C.group_normalizer(PERMGRP.Handle(G), PERMGRP.Handle(H))));
BindGlobal("PermgrpIntersection", {G, H} ->
  PERMGRP.Subgroup(G, PERMGRP_C.group_intersection(PERMGRP.Handle(G), PERMGRP.Handle(H))));
BindGlobal("PermgrpCore", {G, H} -> PERMGRP.Subgroup(H, PERMGRP_C.group_core(PERMGRP.Handle(G), PERMGRP.Handle(H))));

#F PermgrpNormalizerInSym( G, n )
## The normalizer of `G` in `SymmetricGroup(n)`, where `n` is at least the largest moved point.
BindGlobal("PermgrpNormalizerInSym", {G, n} ->
  PERMGRP.Group(PERMGRP_C.group_normalizer_in_sym(PERMGRP.HandleOn(G, n))));

#F PermgrpTwoClosure( G )
## The largest group with the same orbits on ordered pairs of points.
BindGlobal("PermgrpTwoClosure", G -> PERMGRP.Group(PERMGRP_C.group_two_closure(PERMGRP.Handle(G))));

# A degree on which these groups and permutations all live.
PERMGRP.CommonDegree := function(groups, perms)
  PERMGRP.Require(ForAll(perms, IsPerm), "expected a permutation");
  return Maximum(Concatenation(List(groups, PERMGRP.Degree), List(perms, LargestMovedPoint)));
end;

#F PermgrpCosetIntersection( G, a, H, b )
## The intersection of the right cosets `G` `a` and `H` `b`, as a right coset or an empty list.
BindGlobal("PermgrpCosetIntersection", function(G, a, H, b)
  local z;
  z := PERMGRP_C.group_coset_intersection(PERMGRP.Handle(G), a, PERMGRP.Handle(H), b,
    PERMGRP.CommonDegree([G, H], [a, b]));
  if z = fail then
    return [];
  fi;
  return RightCoset(PermgrpIntersection(G, H), z);
end);

PERMGRP.IsCells := cells -> IsDenseList(cells) and ForAll(cells, PERMGRP.IsPoints);

# A graph with all its components.
PERMGRP.Graph := function(graph)
  local full, name;
  full := rec(colors := [], directed := false);
  PERMGRP.Require(IsRecord(graph) and IsBound(graph.edges)
    and IsSubset(["colors", "directed", "edges"], RecNames(graph)),
    "a graph must be a record with edges, and optionally colors and directed");
  for name in RecNames(graph) do
    full.(name) := graph.(name);
  od;
  PERMGRP.Require(PERMGRP.IsCells(full.edges) and ForAll(full.edges, edge -> Length(edge) = 2),
    "the edges must be pairs of points");
  PERMGRP.Require(IsDenseList(full.colors) and full.directed in [true, false],
    "colors must be a list, and directed true or false");
  return full;
end;

#F PermgrpOnGraphs( graph, g )
## The action on graphs. A graph is a record with a list of pairs `edges`, optionally `directed` (false by
## default), and optionally `colors`, nonnegative integers for the first vertices; all others have colour 0.
## The image is in a normal form, so two images are the same graph just if they are equal.
BindGlobal("PermgrpOnGraphs", function(graph, g)
  local edges, colors;
  graph := PERMGRP.Graph(graph);
  edges := List(graph.edges, edge -> OnTuples(edge, g));
  if not graph.directed then
    Perform(edges, Sort);
  fi;
  colors := Permuted(Concatenation(graph.colors, ListWithIdenticalEntries(LargestMovedPoint(g), 0)), g);
  while not IsEmpty(colors) and Last(colors) = 0 do
    Remove(colors);
  od;
  return rec(edges := Set(edges), colors := colors, directed := graph.directed);
end);

# The library's form of something that `action` acts on, and the points that it names.
PERMGRP.Object := function(x, action)
  local i, points;
  i := Position([OnSets, OnTuples, OnTuplesSets, OnSetsDisjointSets, OnSetsSets, PermgrpOnGraphs], action);
  PERMGRP.Require(i <> fail, "the action is not one that PermgrpStabilizer knows");
  if i <= 2 then
    return rec(points := x, handle := [PERMGRP_C.object_new_set, PERMGRP_C.object_new_tuple][i](x));
  elif i <= 5 then
    PERMGRP.Require(PERMGRP.IsCells(x), "expected a list of lists of points");
    points := Concatenation(x);
    return rec(points := points, handle := [PERMGRP_C.object_new_ordered_partition, PERMGRP_C.object_new_partition,
      PERMGRP_C.object_new_set_of_sets][i - 2](points, List(x, Length)));
  fi;
  x := PERMGRP.Graph(x);
  points := Concatenation(x.edges);
  return rec(points := Concatenation(points, [1 .. Length(x.colors)]), handle :=
    [PERMGRP_C.object_new_graph, PERMGRP_C.object_new_digraph][Position([false, true], x.directed)](points, x.colors));
end;

PERMGRP.Action := function(optional)
  PERMGRP.Require(Length(optional) <= 1, "too many arguments");
  return Concatenation(optional, [OnPoints])[1];
end;

#F PermgrpStabilizer( G, x[, action] )
#F PermgrpRepresentativeAction( G, x, y[, action] )
## The stabilizer of `x`, and an element of `G` that maps `x` to `y`, or `fail`. The `action` is one of:
##
## * `OnPoints`, the default, for a point, or by conjugation for a permutation or a group;
## * `OnSets` or `OnTuples`, for a list of points;
## * `OnTuplesSets` or `OnSetsDisjointSets`, for a list of disjoint sets;
## * `OnSetsSets`, for a set of any sets;
## * `PermgrpOnGraphs`.
#> gap> Size(PermgrpStabilizer(MathieuGroup(24), [1..4], OnSets));
#> 23040
#> gap> square := rec(edges := [[1,2], [2,3], [3,4], [4,1]]);;
#> gap> Size(PermgrpStabilizer(SymmetricGroup(4), square, PermgrpOnGraphs));
#> 8
BindGlobal("PermgrpStabilizer", function(G, x, action...)
  action := PERMGRP.Action(action);
  if action = OnPoints and IsPerm(x) then
    return PermgrpCentralizer(G, x);
  elif action = OnPoints and IsGroup(x) then
    return PermgrpNormalizer(G, x);
  elif action = OnPoints then
    return PERMGRP.Subgroup(G, PERMGRP_C.group_pointwise_stabilizer(PERMGRP.HandleWith(G, [x]), [x]));
  elif action = OnSets then
    return PERMGRP.Subgroup(G, PERMGRP_C.group_set_stabilizer(PERMGRP.HandleWith(G, x), x));
  fi;
  x := PERMGRP.Object(x, action);
  return PERMGRP.Subgroup(G, PERMGRP_C.group_stabilizer(PERMGRP.HandleWith(G, x.points), x.handle));
end);

BindGlobal("PermgrpRepresentativeAction", function(G, x, y, action...)
  action := PERMGRP.Action(action);
  if action = OnPoints and IsPerm(x) then
    return PERMGRP_C.group_conjugating_element(PERMGRP.Handle(G), x, y, PERMGRP.CommonDegree([G], [x, y]));
  elif action = OnPoints and IsGroup(x) then
    return PERMGRP_C.group_subgroup_conjugator(PERMGRP.Handle(G), PERMGRP.Handle(x), PERMGRP.Handle(y));
  elif action = OnPoints then
    x := [x];
    y := [y];
    action := OnTuples;
  fi;
  x := PERMGRP.Object(x, action);
  y := PERMGRP.Object(y, action);
  return PERMGRP_C.group_transporter(PERMGRP.HandleWith(G, Concatenation(x.points, y.points)), x.handle, y.handle);
end);

#F PermgrpSubgroupProperty( G, holds[, mayHold] )
#F PermgrpElementProperty( G, holds[, mayHold] )
## The subgroup of the elements for which the function `holds` returns `true`, which must be one; and some
## element with any property, or `fail`. The function `mayHold` prunes the search: given a list of points
## and one of images, it returns `false` if no element that maps these to those has the property.
#> gap> Size(PermgrpSubgroupProperty(SymmetricGroup(5), g -> SignPerm(g) = 1));
#> 60
BindGlobal("PermgrpSubgroupProperty", {G, holds, mayHold...} ->
  PERMGRP.Subgroup(G, PERMGRP_C.group_find_subgroup(PERMGRP.Handle(G), holds, Concatenation(mayHold, [fail])[1])));
BindGlobal("PermgrpElementProperty", {G, holds, mayHold...} ->
  PERMGRP_C.group_find_element(PERMGRP.Handle(G), holds, Concatenation(mayHold, [fail])[1]));
