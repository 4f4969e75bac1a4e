#C Matrix groups
## These functions take a group of matrices over a finite field of fewer than 2^32 elements, over the integers modulo a
## number below 2^32, or over the rationals. The matrices must be lists of lists or compressed matrices.

PERMGRP.IsPlainMatrix := m -> (IsPlistRep(m) or IsGF2MatrixRep(m) or Is8BitMatrixRep(m)) and IsMatrix(m)
  and ForAll(m, row -> IsPlistRep(row) or IsGF2VectorRep(row) or Is8BitVectorRep(row) or IsRangeRep(row));

PERMGRP.IsSquare := {m, d} -> PERMGRP.IsPlainMatrix(m) and Length(m) = d and ForAll(m, row -> Length(row) = d);

# A coding has a function `Ring` that makes the library's ring. Its `Numbers` gives the library's entries for a list of
# rows, or `fail` if they lie outside that ring, and its `Matrix` takes those entries back, as rows of this length.

PERMGRP.ResidueCoding := function(one, Immutably)
  return rec(
    Ring := {} -> PERMGRP_C.ring_residues(Characteristic(one)),
    Numbers := function(rows)
      if not IsIdenticalObj(FamilyObj(rows), FamilyObj([[one]])) or IsFFE(one) and DegreeFFE(rows) > 1 then
        return fail;
      fi;
      return Concatenation(List(rows, row -> List([1 .. Length(row)], i -> Int(row[i]))));
    end,
    Matrix := {numbers, d} -> Immutably(PERMGRP.Pieces(numbers * one, d)));
end;

# The field is numbered by coordinates in the powers of GAP's generator.
PERMGRP.ExtensionCoding := function(field, Immutably)
  local p, k, root, basis, polynomial, Number, Element, elements, sorted, numbers;
  p := Characteristic(field);
  k := DegreeOverPrimeField(field);
  root := Z(p, k);
  basis := BasisNC(GF(p, k), List([0 .. k - 1], i -> root ^ i));
  polynomial := List(Concatenation(-Coefficients(basis, root ^ k), [One(root)]), Int);
  Number := x -> ValuePol(List(Coefficients(basis, x), Int), p);
  Element := number -> PERMGRP.Digits(number, p, k) * BasisVectors(basis);
  if Size(field) <= 256 then
    elements := List([0 .. Size(field) - 1], Element);
    sorted := ShallowCopy(elements);
    numbers := [0 .. Size(field) - 1];
    SortParallel(sorted, numbers);
    Number := x -> numbers[PositionSorted(sorted, x)];
    Element := number -> elements[number + 1];
  fi;
  return rec(
    Ring := {} -> PERMGRP_C.ring_field_with_polynomial(p, polynomial),
    Numbers := function(rows)
      if not IsIdenticalObj(FamilyObj(rows), FamilyObj([[root]])) or k mod DegreeFFE(rows) <> 0 then
        return fail;
      fi;
      return Concatenation(List(rows, row -> List([1 .. Length(row)], i -> Number(row[i]))));
    end,
    Matrix := {numbers, d} -> Immutably(PERMGRP.Pieces(List(numbers, Element), d)));
end;

# An integer of more than 64 bits is in the ring, and may be in a member. The kernel refuses it.
PERMGRP.integerCoding := rec(
  Ring := {} -> PERMGRP_C.ring_integers(),
  Numbers := function(rows)
    if ForAll(rows, row -> ForAll(row, IsInt)) then
      return Concatenation(rows);
    fi;
    return fail;
  end,
  Matrix := {numbers, d} -> Immutable(PERMGRP.Pieces(numbers, d)));

# Square matrices are written in the basis of a lattice.
PERMGRP.LatticeCoding := function(lattice)
  local inverse;
  inverse := lattice ^ -1;
  return rec(
    isOnLattice := true,
    Ring := PERMGRP.integerCoding.Ring,
    Numbers := function(rows)
      if not IsCyclotomicCollColl(rows) then
        return fail;
      fi;
      return PERMGRP.integerCoding.Numbers(lattice * rows * inverse);
    end,
    Matrix := {numbers, d} -> Immutable(inverse * PERMGRP.Pieces(numbers, d) * lattice));
end;

# The codings of finite fields so far, by the size of the field and of that in which results are compressed.
PERMGRP.fieldCodings := rec();

PERMGRP.FieldCoding := function(field, outer)
  local key, Immutably;
  key := String([Size(field), Size(outer)]);
  Immutably := rows -> ImmutableMatrix(outer, rows);
  if IsBound(PERMGRP.fieldCodings.(key)) then
    return PERMGRP.fieldCodings.(key);
  elif DegreeOverPrimeField(field) = 1 then
    PERMGRP.fieldCodings.(key) := PERMGRP.ResidueCoding(One(field), Immutably);
  else
    PERMGRP.fieldCodings.(key) := PERMGRP.ExtensionCoding(field, Immutably);
  fi;
  return PERMGRP.fieldCodings.(key);
end;

# The coding for a matrix group, or `fail`.
PERMGRP.Coding := function(G)
  local lattice;
  if not (PERMGRP.IsPlainMatrix(One(G)) and ForAll(GeneratorsOfGroup(G), PERMGRP.IsPlainMatrix)) then
    return fail;
  elif IsFFEMatrixGroup(G) and Size(FieldOfMatrixGroup(G)) < 2 ^ 32 then
    return PERMGRP.FieldCoding(FieldOfMatrixGroup(G), DefaultFieldOfMatrixGroup(G));
  elif IsZmodnZObjNonprime(One(G)[1][1]) and Characteristic(One(G)[1][1]) < 2 ^ 32 then
    return PERMGRP.ResidueCoding(One(G)[1][1], Immutable);
  elif not (IsCyclotomicMatrixGroup(G) and IsRationalMatrixGroup(G)) then
    return fail;
  elif ForAll(GeneratorsOfGroup(G), m -> ForAll(m, row -> ForAll(row, IsInt))) then
    return PERMGRP.integerCoding;
  fi;
  lattice := InvariantLattice(G);
  if lattice = fail then
    return fail;
  fi;
  return PERMGRP.LatticeCoding(lattice);
end;

# What a matrix group keeps for its twin in the library, or `fail` if it can have none.
PERMGRP.MatrixData := function(G)
  local coding, numbers;
  if not IsBound(G!.permgrpMatrices) then
    coding := PERMGRP.Coding(G);
    numbers := [fail];
    if coding <> fail then
      numbers := List(GeneratorsOfGroup(G), coding.Numbers);
    fi;
    G!.permgrpMatrices := fail;
    if not fail in numbers and ForAll(numbers, list -> ForAll(list, x -> AbsInt(x) < 2 ^ 63)) then
      G!.permgrpMatrices :=
        rec(coding := coding, dimension := Length(One(G)), numbers := Concatenation(numbers), handle := fail);
    fi;
  fi;
  return G!.permgrpMatrices;
end;

PERMGRP.MatrixHandle := function(G)
  local data;
  PERMGRP.Require(IsMatrixGroup(G) and PERMGRP.MatrixData(G) <> fail,
    "expected a matrix group over a finite field or residues, or one that keeps a rational lattice");
  data := G!.permgrpMatrices;
  if not PERMGRP_IsLive(data.handle) then
    data.handle := PERMGRP_C.matrix_group_new(data.coding.Ring(), data.dimension, data.numbers);
  fi;
  return data.handle;
end;

# The library's entries for what may be a member of a group that has a twin, or `fail`.
PERMGRP.MatrixNumbers := function(G, m)
  if IsMatrixOrMatrixObj(m) and not PERMGRP.IsPlainMatrix(m) then
    m := List([1 .. NrRows(m)], i -> List([1 .. NrCols(m)], j -> m[i, j]));
  fi;
  if not PERMGRP.IsSquare(m, G!.permgrpMatrices.dimension) then
    return fail;
  fi;
  return G!.permgrpMatrices.coding.Numbers(m);
end;

#F PermgrpIsFiniteMatrixGroup( G )
#F PermgrpMatrixGroupSize( G )
#F PermgrpMatrixGroupContains( G, mat )
## Whether `G` is finite, with proof either way; and for a finite group its size, and whether it holds `mat`.
#> gap> PermgrpMatrixGroupSize(Group(GeneratorsOfGroup(SL(2, Integers mod 12))));
#> 1152
BindGlobal("PermgrpIsFiniteMatrixGroup", G -> PERMGRP_C.matrix_group_is_finite(PERMGRP.MatrixHandle(G)));
BindGlobal("PermgrpMatrixGroupSize", G -> PERMGRP_C.matrix_group_order(PERMGRP.MatrixHandle(G)));
BindGlobal("PermgrpMatrixGroupContains", function(G, m)
  local handle, numbers;
  handle := PERMGRP.MatrixHandle(G);
  numbers := PERMGRP.MatrixNumbers(G, m);
  return numbers <> fail and PERMGRP_C.matrix_group_contains(handle, numbers);
end);

# The image of an action that `Make` gives, and functions for both directions, which give `fail` where there is no answer.
# After a workspace is loaded, the action is made again. If it then has other points, GAP translates.
PERMGRP.MatrixMaps := function(G, Make)
  local action, own, image, translation, Renew;
  action := Make();
  own := PERMGRP.GroupWithoutSize(PERMGRP_C.matrix_action_image(action));
  image := own;
  translation := fail;
  Renew := function()
    if not PERMGRP_IsLive(action) then
      action := Make();
      own := PERMGRP.GroupWithoutSize(PERMGRP_C.matrix_action_image(action));
      translation := fail;
      if GeneratorsOfGroup(own) <> GeneratorsOfGroup(image) then
        translation := GroupHomomorphismByImagesNC(own, image);
      fi;
    fi;
  end;
  return rec(action := action, image := image,
    Image := function(m)
      local numbers, g;
      Renew();
      numbers := PERMGRP.MatrixNumbers(G, m);
      if numbers = fail then
        return fail;
      elif translation = fail then
        return PERMGRP_C.matrix_action_permutation_of(action, numbers, own!.permgrp);
      fi;
      g := PERMGRP_C.matrix_action_image_of(action, numbers, own!.permgrp);
      if g = fail then
        return fail;
      fi;
      return ImagesRepresentative(translation, g);
    end,
    PreImage := function(g)
      local data;
      Renew();
      while IsObjWithMemory(g) do
        g := StripMemory(g);
      od;
      if not PermgrpContains(image, g) then
        return fail;
      elif translation <> fail then
        g := PreImagesRepresentative(translation, g);
      fi;
      data := G!.permgrpMatrices;
      return data.coding.Matrix(PERMGRP_C.matrix_action_matrix_of(action, g, data.dimension ^ 2), data.dimension);
    end);
end;

PERMGRP.OntoImage := function(map, maps)
  SetMappingGeneratorsImages(map, [GeneratorsOfGroup(Source(map)), GeneratorsOfGroup(maps.image)]);
  SetImagesSource(map, maps.image);
  SetIsSurjective(map, true);
  return map;
end;

#F PermgrpIsomorphismPermGroup( G )
## An isomorphism from a finite matrix group onto a permutation group of small degree. The library looks for short
## orbits of vectors, or of vectors up to scalars.
#> gap> NrMovedPoints(Image(PermgrpIsomorphismPermGroup(SL(4, 16))));
#> 4369
BindGlobal("PermgrpIsomorphismPermGroup", function(G)
  local maps;
  maps := PERMGRP.MatrixMaps(G, {} -> PERMGRP_C.matrix_group_faithful_action(PERMGRP.MatrixHandle(G)));
  if PermgrpHasProvenSize(maps.image) then
    SetSize(maps.image, PermgrpSize(maps.image));
  fi;
  return PERMGRP.OntoImage(GroupHomomorphismByFunction(G, maps.image, maps.Image, maps.PreImage), maps);
end);

# The action on the orbits of seeds, which are lists of this many rows, or on all objects. `Act` takes a twin and
# entries, and `Shaped` makes GAP's object of the rows.
PERMGRP.MatrixAction := function(G, seeds, rows, Act, Shaped)
  local data, numbers, maps, Object, map;
  PERMGRP.MatrixHandle(G);
  data := G!.permgrpMatrices;
  PERMGRP.Require(not IsBound(data.coding.isOnLattice), "the entries of a rational group must be integers here");
  PERMGRP.Require(IsDenseList(seeds) and ForAll(seeds, seed -> IsMatrix(seed) and Length(seed) = rows
      and ForAll(seed, row -> Length(row) = data.dimension) and data.coding.Numbers(seed) <> fail),
    "each seed must have ", rows, " by ", data.dimension, " entries from the ring of the group");
  numbers := Concatenation(List(seeds, data.coding.Numbers));
  maps := PERMGRP.MatrixMaps(G, {} -> Act(PERMGRP.MatrixHandle(G), numbers));
  Object := point -> PERMGRP_C.matrix_action_object(maps.action, point, rows * data.dimension);
  map := GroupHomomorphismByFunction(G, maps.image, maps.Image, false, maps.PreImage);
  return rec(homomorphism := PERMGRP.OntoImage(map, maps),
    objects := List([1 .. PERMGRP.Degree(maps.image)], point -> Shaped(data.coding.Matrix(Object(point), data.dimension))));
end;

PERMGRP.AsRows := function(seeds)
  PERMGRP.Require(Length(seeds) <= 1 and ForAll(seeds, IsDenseList), "expected one list of seeds");
  return List(Concatenation(seeds), vector -> [vector]);
end;

#F PermgrpActionOnVectors( G[, seeds] )
#F PermgrpActionOnLines( G[, seeds] )
#F PermgrpActionOnSubspaces( G, k[, seeds] )
## The action on the orbits of a list of vectors, of the lines that they span, or of the subspaces of dimension `k` that
## have a list of bases; and without `seeds`, on all. The result is a record with the `homomorphism`, and the `objects` that
## its points stand for. Over a finite field these are as `OnLines` and `OnSubspacesByCanonicalBasis` need them.
## Over the integers or their residues, the entries of a line generate the ring, and there are no larger subspaces.
#> gap> Length(PermgrpActionOnSubspaces(GL(4, 2), 2).objects);
#> 35
BindGlobal("PermgrpActionOnVectors", {G, seeds...} ->
  PERMGRP.MatrixAction(G, PERMGRP.AsRows(seeds), 1, PERMGRP_C.matrix_group_action_on_vectors, rows -> rows[1]));

PERMGRP.Echelonized := function(rows)
  if IsFFECollColl(rows) then
    return Immutable(TriangulizedMat(rows));
  fi;
  return rows;
end;

BindGlobal("PermgrpActionOnLines", {G, seeds...} -> PERMGRP.MatrixAction(G, PERMGRP.AsRows(seeds), 1,
  PERMGRP_C.matrix_group_action_on_points, rows -> PERMGRP.Echelonized(rows)[1]));

BindGlobal("PermgrpActionOnSubspaces", function(G, k, seeds...)
  PERMGRP.AsRows(seeds);
  return PERMGRP.MatrixAction(G, Concatenation(seeds), k,
    {handle, numbers} -> PERMGRP_C.matrix_group_action_on_subspaces(handle, k, numbers), PERMGRP.Echelonized);
end);
