#C Constructive recognition

PERMGRP.Digits := {number, p, count} -> List([0 .. count - 1], i -> QuoInt(number, p^i) mod p);

# The library numbers GF(p^f) by coordinates, as digits in base p, in the powers of a root of x^f - t(x), where t
# has the least number for which that is primitive.
PERMGRP.FieldBasis := function(q)
  local p, f, Polynomial, tail, root;
  p := SmallestRootInt(q);
  f := LogInt(q, p);
  if f = 1 then
    return Basis(GF(p), [Z(p)^0]);
  fi;
  Polynomial := t -> UnivariatePolynomial(GF(p), Concatenation(-PERMGRP.Digits(t, p, f), [1]) * Z(p)^0);
  tail := First([1 .. q - 1], t -> t mod p <> 0 and IsPrimitivePolynomial(GF(p), Polynomial(t)));
  root := RootsOfUPol(GF(q), Polynomial(tail))[1];
  return Basis(GF(q), List([0 .. f - 1], i -> root^i));
end;

# The two functions map an element to the numbers of its matrix, and back. It returns the function that makes a
# matrix from its numbers.
PERMGRP.AddMatrixMaps := function(found, EntriesOf, WithEntries)
  local q, basis, p, d, FromEntries;
  q := found.fieldSize;
  if found.family = "U" then
    q := q^2;
  fi;
  basis := PERMGRP.FieldBasis(q);
  p := SmallestRootInt(q);
  d := found.parameter;
  FromEntries := numbers -> PERMGRP.Pieces(List(numbers,
    number -> PERMGRP.Digits(number, p, Length(basis)) * BasisVectors(basis)), d);
  found.MatrixOf := g -> FromEntries(EntriesOf(g));
  found.PreImageOfMatrix := function(matrix)
    PERMGRP.Require(IsMatrix(matrix) and DimensionsMat(matrix) = [d, d] and ForAll(Flat(matrix), x -> x in GF(q)),
      "expected a matrix of dimension ", d, " over GF(", q, ")");
    return WithEntries(List(Flat(matrix), x -> ValuePol(List(Coefficients(basis, x), IntFFE), p)));
  end;
  return FromEntries;
end;

PERMGRP.AddMatrices := function(found, handle, source)
  local FromEntries;
  FromEntries := PERMGRP.AddMatrixMaps(found, g -> PERMGRP_C.recognition_matrix_of(handle, g),
    entries -> PERMGRP_C.recognition_preimage_of_matrix(handle, entries, source));
  if found.family <> "L" then
    found.form := FromEntries(PERMGRP_C.recognition_form(handle));
  fi;
end;

#F PermgrpRecognizeFactor( G, i )
## Recognises factor `i` of `PermgrpCompositionSeries`, in whatever action, if it is cyclic, alternating or
## classical; a simple group is its own factor 1. The result is a record:
##
## * `family`, `parameter` and `fieldSize`, as in `PermgrpCompositionFactors`;
## * `homomorphism`, from term `i` onto the standard copy: the cyclic or alternating group in its natural action,
##   or `PermgrpClassicalGroup` on its points;
## * `standardGenerators`, which it maps to the generators of that copy;
## * `relators`, a short straight line program in those whose results are defining relators of the factor;
## * for a classical factor, the functions `MatrixOf`, which gives an element's matrix in SL, Sp, SU or Omega, unique
##   up to a scalar, and `PreImageOfMatrix`. These two do not outlast the session in a saved workspace;
## * unless that factor is linear, the `form` that the matrices keep: its Gram matrix, or the upper triangular matrix
##   of a quadratic form.
#> gap> found := PermgrpRecognizeFactor(Action(AlternatingGroup(7), Combinations([1..7], 2), OnSets), 1);;
#> gap> Range(found.homomorphism) = AlternatingGroup(7);
#> true
BindGlobal("PermgrpRecognizeFactor", function(G, i)
  local handle, type, source, copy, term, Image, found;
  PERMGRP.RequireFactor(PERMGRP.Composition(G), i);
  handle := PERMGRP_C.group_recognize_factor(PERMGRP.Handle(G), i);
  type := PERMGRP_C.recognition_type(handle);
  source := PERMGRP_C.recognition_source(handle);
  copy := PERMGRP_C.recognition_standard_copy(handle);
  term := PERMGRP.Subgroup(G, source);
  Image := g -> PERMGRP_C.recognition_image_of(handle, g, copy);
  found := rec(family := PERMGRP.families[type[1] + 1], parameter := type[2], fieldSize := type[3],
    standardGenerators := PERMGRP_C.recognition_standard_generators(handle),
    relators := PERMGRP.Program(PERMGRP_C.recognition_relators(handle)),
    homomorphism := PERMGRP.Map(term, PERMGRP.Group(copy), GeneratorsOfGroup(term),
      List(GeneratorsOfGroup(term), Image),
      rec(handle := handle, Image := Image, PreImage := g -> PERMGRP_C.recognition_preimage_of(handle, g, source))));
  SetKernelOfMultiplicativeGeneralMapping(found.homomorphism,
    PERMGRP.NormalSubgroup(term, PERMGRP_C.series_term(PERMGRP.Composition(G), i + 1)));
  if found.fieldSize > 0 then
    PERMGRP.AddMatrices(found, handle, source);
  fi;
  return found;
end);

#F PermgrpShortPresentation( G )
## A record with new `generators`, those of each composition factor from the top down, and a straight line
## program in them whose results are defining `relators`. If every factor is cyclic, alternating or classical, its
## length is polynomial in the logarithm of the size.
BindGlobal("PermgrpShortPresentation", function(G)
  local found;
  found := PERMGRP_C.group_short_presentation(PERMGRP.Handle(G));
  return rec(generators := found[2], relators := PERMGRP.Program(found[1]));
end);
