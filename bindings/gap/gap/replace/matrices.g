# Matrix groups: their sizes, their members, and the nice monomorphisms through which GAP does all else.

PERMGRP.IsMatrixGroup := IsMatrixGroup and HasGeneratorsOfGroup;

# Up to this many vectors, GAP lets all groups share one action of the general linear group, which it keeps.
PERMGRP.fewVectors := 2000;

PERMGRP.Knows := {G, property} -> Tester(property)(G) and property(G);

# Whether GAP has a nice monomorphism at hand, or a recipe that its other methods count on.
PERMGRP.HasOwnAction := G -> HasNiceMonomorphism(G) or HasCanonicalNiceMonomorphism(G)
  or HasParent(G) and HasNiceMonomorphism(Parent(G))
  or HasSeedFaithfulAction(G) and SeedFaithfulAction(G) <> fail
  or PERMGRP.Knows(G, IsNaturalGL) or PERMGRP.Knows(G, IsNaturalSL);

# Members can have far longer integers than the generators, and a nice monomorphism must take them all.
PERMGRP.TakesMatrices := G -> not IsEmpty(GeneratorsOfGroup(G)) and not PERMGRP.HasOwnAction(G)
  and not IsBound(G!.permgrpRefused)
  and not (IsFFEMatrixGroup(G) and Size(FieldOfMatrixGroup(G)) ^ DimensionOfMatrixGroup(G) <= PERMGRP.fewVectors)
  and PERMGRP.MatrixData(G) <> fail and ForAll(G!.permgrpMatrices.numbers, x -> AbsInt(x) < 2 ^ 32);

# The method, for a group that is not to be tried again once the library has refused it. GAP's own methods go on to ask
# for a nice monomorphism, and each refusal could take a second.
PERMGRP.TryingOnce := method -> function(G, more...)
  local outcome;
  outcome := PERMGRP_Attempt(method, Concatenation([G], more));
  if outcome[1] then
    return outcome[2];
  fi;
  PERMGRP.Require(not PERMGRP.IsUsersLimit(outcome[2], outcome[3]), outcome[3]);
  G!.permgrpRefused := true;
  TryNextMethod();
end;

# GAP finds the order of one matrix without any action.
PERMGRP.ReplaceOther(["Size"], Size, [PERMGRP.IsMatrixGroup and IsFinite],
  G -> Length(GeneratorsOfGroup(G)) > 1 and not HasAsSSortedList(G) and PERMGRP.TakesMatrices(G),
  PERMGRP.TryingOnce(PermgrpMatrixGroupSize));

# GAP tests the members of a classical group of its own by their forms.
PERMGRP.HasOwnTest := G -> HasAsSSortedList(G) or ForAny([IsFullSubgroupGLorSLRespectingBilinearForm,
  IsFullSubgroupGLorSLRespectingSesquilinearForm, IsFullSubgroupGLorSLRespectingQuadraticForm], is -> PERMGRP.Knows(G, is));

PERMGRP.MatrixContains := PERMGRP.TryingOnce({G, m} -> m in GeneratorsOfGroup(G) or PermgrpMatrixGroupContains(G, m));

PERMGRP.ReplaceOther(["in"], \in, [IsMatrix, PERMGRP.IsMatrixGroup and IsFinite],
  {m, G} -> PERMGRP.IsPlainMatrix(m) and not PERMGRP.HasOwnTest(G) and PERMGRP.TakesMatrices(G),
  {m, G} -> PERMGRP.MatrixContains(G, m));

PERMGRP.ReplaceOther(["NiceMonomorphism"], NiceMonomorphism, [PERMGRP.IsMatrixGroup and IsFinite],
  PERMGRP.TakesMatrices, PERMGRP.TryingOnce(PermgrpIsomorphismPermGroup));

# GAP's method leaves a finite group with a nice monomorphism, and its other methods count on that.
PERMGRP.ReplaceOther(["NiceMonomorphism"], IsFinite, [PERMGRP.IsMatrixGroup and IsCyclotomicMatrixGroup],
  PERMGRP.TakesMatrices, PERMGRP.TryingOnce(function(G)
    if not PermgrpIsFiniteMatrixGroup(G) then
      return false;
    fi;
    SetNiceMonomorphism(G, PermgrpIsomorphismPermGroup(G));
    SetNiceObject(G, Range(NiceMonomorphism(G)));
    SetIsHandledByNiceMonomorphism(G, true);
    return true;
  end));

# GAP's method would not ask for the nice monomorphism, but make one of its own.
PERMGRP.ReplaceOther(["NiceMonomorphism"], IsomorphismPermGroup, [PERMGRP.IsMatrixGroup], PERMGRP.TakesMatrices,
  function(G)
    if IsFinite(G) and IsPermGroup(Range(NiceMonomorphism(G))) and IsIdenticalObj(Source(NiceMonomorphism(G)), G) then
      return NiceMonomorphism(G);
    fi;
    TryNextMethod();
  end);
