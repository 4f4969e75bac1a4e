#C Making groups
## Any permutation group of GAP can be given to the functions of this package. Those here make some
## faster than GAP does, or from other data.

# `IsPerm` also holds for elements with memory and for those that are straight line programs.
PERMGRP.IsPerm := IsPerm and IsInternalRep;
PERMGRP.ArePlain := perms -> IsDenseList(perms) and ForAll(perms, PERMGRP.IsPerm);

PERMGRP.HasPlainElements := G -> PERMGRP.IsPerm(One(G)) and ForAll(GeneratorsOfGroup(G), PERMGRP.IsPerm);

# A group of this kind has so many generators on so many points that GAP is given them only if it asks. It keeps
# their cycles as the library lists them, and its degree, since a saved workspace loses the twin.
PERMGRP.IsSparse := NewFilter("IsPermgrpSparseGroup");
# That is so beyond this many images, which take 256 MiB.
PERMGRP.MOST_IMAGES := 2 ^ 26;

# A new twin, of this degree.
PERMGRP.NewHandleOn := function(G, degree)
  if PERMGRP.IsSparse(G) then
    return PERMGRP_C.group_from_sparse(CallFuncList(PERMGRP_C.sparse_from_cycles, G!.permgrpCycles), degree);
  fi;
  return PERMGRP_C.group_new_on(GeneratorsOfGroup(G), degree);
end;

# A group keeps a handle to its twin in the library, which has the same list of generators and
# caches what it learns. The twin's degree may be above the largest moved point.
PERMGRP.Handle := function(G)
  if not IsPermGroup(G) then
    ErrorNoReturn("permgrp: expected a permutation group");
  elif IsBound(G!.permgrp) and PERMGRP_IsLive(G!.permgrp) then
    return G!.permgrp;
  elif PERMGRP.IsSparse(G) then
    G!.permgrp := PERMGRP.NewHandleOn(G, G!.permgrpDegree);
  else
    G!.permgrp := PERMGRP_C.group_new(GeneratorsOfGroup(G));
  fi;
  return G!.permgrp;
end;

PERMGRP.Degree := G -> PERMGRP_C.group_degree(PERMGRP.Handle(G));

# A twin of exactly this degree.
PERMGRP.HandleOn := function(G, degree)
  if PERMGRP.Degree(G) = degree then
    return PERMGRP.Handle(G);
  elif not (IsBound(G!.permgrpResized) and PERMGRP_IsLive(G!.permgrpResized)
      and PERMGRP_C.group_degree(G!.permgrpResized) = degree) then
    G!.permgrpResized := PERMGRP.NewHandleOn(G, degree);
  fi;
  return G!.permgrpResized;
end;

PERMGRP.IsPoints := points -> IsDenseList(points) and ForAll(points, IsPosInt);

PERMGRP.LargestPoint := function(points)
  PERMGRP.Require(PERMGRP.IsPoints(points), "expected a list of positive integers");
  return MaximumList(points, 0);
end;

# A twin that has these points.
PERMGRP.HandleWith := {G, points} -> PERMGRP.HandleOn(G, Maximum(PERMGRP.Degree(G), PERMGRP.LargestPoint(points)));

# The group of a twin whose generators are too many to write out, or else `fail`.
PERMGRP.SparseGroup := function(handle)
  local sparse, degree, G;
  if not PERMGRP_C.group_is_sparse(handle) then
    return fail;
  fi;
  sparse := PERMGRP_C.group_sparse_generators(handle);
  degree := PERMGRP_C.group_degree(handle);
  if degree * PERMGRP_C.sparse_len(sparse) <= PERMGRP.MOST_IMAGES then
    return fail;
  fi;
  G := rec(permgrp := handle, permgrpDegree := degree, permgrpCycles := PERMGRP_C.sparse_cycles(sparse));
  Objectify(NewType(CollectionsFamily(PermutationsFamily),
    IsPermGroup and IsAttributeStoringRep and IsFinitelyGeneratedGroup and PERMGRP.IsSparse), G);
  SetOne(G, ());
  SetMovedPoints(G, Set(G!.permgrpCycles[1]));
  SetNrMovedPoints(G, Length(MovedPoints(G)));
  SetLargestMovedPoint(G, MaximumList(MovedPoints(G), 0));
  return G;
end;

PERMGRP.GroupWithoutSize := function(handle)
  local G;
  G := PERMGRP.SparseGroup(handle);
  if G <> fail then
    return G;
  fi;
  G := GroupWithGenerators(PERMGRP_C.group_generators(handle), ());
  G!.permgrp := handle;
  return G;
end;

PERMGRP.Group := function(handle)
  local G;
  G := PERMGRP.GroupWithoutSize(handle);
  SetSize(G, PERMGRP_C.group_order(handle));
  return G;
end;

PERMGRP.Subgroup := function(G, handle)
  local H;
  H := PERMGRP.Group(handle);
  SetParent(H, G);
  return H;
end;

PERMGRP.NormalSubgroup := function(G, handle)
  local N;
  N := PERMGRP.Subgroup(G, handle);
  SetIsNormalInParent(N, true);
  return N;
end;

# GAP's algorithms count on a subgroup knowing what it is: `Exponent` recurses until it meets a p-group.
PERMGRP.Knowing := function(property, G)
  Setter(property)(G, true);
  return G;
end;

PERMGRP.PGroup := function(G, p)
  if Size(G) > 1 then
    SetPrimePGroup(PERMGRP.Knowing(IsPGroup, G), p);
  fi;
  return G;
end;

#F PermgrpGroupWithSize( gens, size )
## The group that the permutations `gens` generate, with a size that you vouch for, so that it needs no
## proof. One above the true size is always refused. One below it is refused unless the generators and many
## random elements all sift, which is a check and no proof.
BindGlobal("PermgrpGroupWithSize", {gens, size} ->
  PERMGRP.Group(PERMGRP_C.group_with_order(PERMGRP_C.group_new(gens), size)));

#F PermgrpGroupByStrongGenerators( base, gens )
## The group that `gens` generate. It is an error if they are not strong for `base`.
BindGlobal("PermgrpGroupByStrongGenerators", function(base, gens)
  local degree;
  degree := Maximum(PERMGRP.LargestPoint(base), PERMGRP_C.group_degree(PERMGRP_C.group_new(gens)));
  return PERMGRP.Group(PERMGRP_C.group_from_strong_generators(base, gens, degree));
end);

#F PermgrpSymmetricGroup( n )
#F PermgrpAlternatingGroup( n )
#F PermgrpCyclicGroup( n )
#F PermgrpDihedralGroup( n )
#F PermgrpMathieuGroup( n )
## These groups on `n` points. So the dihedral group has size 2`n`, unlike that of `DihedralGroup`. The
## Mathieu groups have 11, 12, 22, 23 or 24 points.
BindGlobal("PermgrpSymmetricGroup", n -> PERMGRP.Group(PERMGRP_C.group_symmetric(n)));
BindGlobal("PermgrpAlternatingGroup", n -> PERMGRP.Group(PERMGRP_C.group_alternating(n)));
BindGlobal("PermgrpCyclicGroup", n -> PERMGRP.Group(PERMGRP_C.group_cyclic(n)));
BindGlobal("PermgrpDihedralGroup", n -> PERMGRP.Group(PERMGRP_C.group_dihedral(n)));
BindGlobal("PermgrpMathieuGroup", n -> PERMGRP.Group(PERMGRP_C.group_mathieu(n)));

#F PermgrpPSL( d, q )
#F PermgrpPGL( d, q )
#F PermgrpAGL( d, q )
## The projective groups on the points of projective space, and the affine group on the vectors, for
## the dimension `d` and the field size `q`.
BindGlobal("PermgrpPSL", {d, q} -> PERMGRP.Group(PERMGRP_C.group_psl(d, q)));
BindGlobal("PermgrpPGL", {d, q} -> PERMGRP.Group(PERMGRP_C.group_pgl(d, q)));
BindGlobal("PermgrpAGL", {d, q} -> PERMGRP.Group(PERMGRP_C.group_agl(d, q)));

#F PermgrpClassicalGroup( family, d, q, extension, action )
## SL(`d`,`q`), Sp(`d`,`q`), SU(`d`,`q`) or Omega(`d`,`q`), or an extension of it, as a permutation group.
##
## * `family` is `"linear"`, `"symplectic"`, `"unitary"`, `"orthogonal"`, `"orthogonal-plus"` or `"orthogonal-minus"`.
## * `extension` is `"none"`, `"special"` (as SO), `"general"` (as GU), `"conformal"` (as CSp), `"sigma"` or `"gamma"`.
##   The last two add the automorphisms of the field.
## * `action` is `"points"` for the singular points, `"vectors"` for the nonzero vectors, or `"affine"` for all
##   vectors, with the translations.
#> gap> Size(PermgrpClassicalGroup("unitary", 3, 5, "general", "points")) = Size(PGU(3, 5));
#> true
BindGlobal("PermgrpClassicalGroup", {family, d, q, extension, action} -> PERMGRP.Group(PERMGRP_C.group_classical(
  PERMGRP.ToLibrary("classical_family", family), d, q, PERMGRP.ToLibrary("classical_extension", extension),
  PERMGRP.ToLibrary("classical_action", action))));

#F PermgrpSuzukiGroup( q )
#F PermgrpAbelianGroup( orders )
#F PermgrpWeylGroup( letter, rank )
## The Suzuki group on the `q`^2 + 1 points of its ovoid; the direct product of cyclic groups of these `orders`, with a
## generator for each; and the Weyl group of a type from `"A"` to `"G"`. The last has the simple reflections as its
## generators, and acts on the shortest orbit of a fundamental weight.
#> gap> NrMovedPoints(PermgrpWeylGroup("E", 7));
#> 56
BindGlobal("PermgrpSuzukiGroup", q -> PERMGRP.Group(PERMGRP_C.group_suzuki(q)));
BindGlobal("PermgrpAbelianGroup", orders -> PERMGRP.Group(PERMGRP_C.group_abelian(orders)));
BindGlobal("PermgrpWeylGroup", {letter, rank} -> PERMGRP.Group(PERMGRP_C.group_weyl(letter, rank)));

#F PermgrpSemidirectProduct( N, H, images )
## The semidirect product in which generator j of `H` conjugates generator i of `N` to entry i of list j in `images`. It is
## an error if that gives no action by automorphisms. The generators of the product are those of `N` and then those of `H`.
#> gap> Size(PermgrpSemidirectProduct(Group((1,2,3,4,5)), Group((1,2,3,4)), [[(1,3,5,2,4)]]));
#> 20
BindGlobal("PermgrpSemidirectProduct", function(N, H, images)
  local normal;
  normal := PERMGRP.Handle(N);
  PERMGRP.Require(IsDenseList(images) and ForAll(images, list -> PERMGRP.ArePlain(list)
    and Length(list) = Length(GeneratorsOfGroup(N))), "each list of images needs a permutation for each generator of N");
  return PERMGRP.Group(PERMGRP_C.group_semidirect_product(normal, PERMGRP.Handle(H), Concatenation(images)));
end);

PERMGRP.Product := function(product, G, H)
  local tight;
  tight := function(K)
    PERMGRP.Handle(K);
    return PERMGRP.HandleOn(K, Maximum(1, LargestMovedPoint(K)));
  end;
  return PERMGRP.Group(product(tight(G), tight(H)));
end;

#F PermgrpDirectProduct( G, H )
#F PermgrpWreathProduct( G, H )
#F PermgrpWreathProductProductAction( G, H )
## The direct product, and the wreath product in which `H` permutes copies of `G`, in its imprimitive
## and its product action. Each factor acts on the points up to its largest moved point, or on one
## point if it is trivial. The results know no embeddings or projections.
BindGlobal("PermgrpDirectProduct", {G, H} -> PERMGRP.Product(PERMGRP_C.group_direct_product, G, H));
BindGlobal("PermgrpWreathProduct", {G, H} -> PERMGRP.Product(PERMGRP_C.group_wreath_product, G, H));
BindGlobal("PermgrpWreathProductProductAction", {G, H} ->
  PERMGRP.Product(PERMGRP_C.group_wreath_product_on_tuples, G, H));

# The closure, whose twin goes on from that of G. The elements must be plain permutations.
PERMGRP.Closure := function(G, elements)
  local C;
  C := GroupWithGenerators(Concatenation(GeneratorsOfGroup(G), elements), ());
  C!.permgrp := PERMGRP_C.group_closure(PERMGRP.Handle(G), elements);
  return C;
end;

#F PermgrpClosureGroup( G, elements )
## The group of the generators of `G` followed by a list of permutations. It keeps what the library knows of
## `G`, which saves most for elements that normalize `G` or leave most of its direct factors alone.
#> gap> Size(PermgrpClosureGroup(AlternatingGroup(5), [(1,2), (6,7)]));
#> 240
BindGlobal("PermgrpClosureGroup", function(G, elements)
  PERMGRP.Require(PERMGRP.ArePlain(elements), "expected a list of permutations");
  PERMGRP.Handle(G);
  return PERMGRP.Closure(G, elements);
end);

#F PermgrpSmallGeneratingSet( G )
## Few generators, but not always the fewest.
BindGlobal("PermgrpSmallGeneratingSet", G -> PERMGRP_C.group_small_generating_set(PERMGRP.Handle(G)));
