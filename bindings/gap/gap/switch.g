#C The switch

PERMGRP.enabled := false;
PERMGRP.installed := false;

# Above all of GAP's general methods, and below those that return a stored value.
PERMGRP.rank := 1000;

PERMGRP.IsGroup := IsPermGroup and HasGeneratorsOfGroup;

# Whether the library can take this as a group, and has anything to do for it as a first argument.
PERMGRP.CanTake := G -> PERMGRP.IsGroup(G) and PERMGRP.HasPlainElements(G);
PERMGRP.ShouldTake := G -> PERMGRP.HasPlainElements(G) and LargestMovedPoint(G) > 0;

# GAP has formulas for a group that it knows to be symmetric or alternating.
PERMGRP.IsNoGiant := {G, more...} ->
  not (HasIsNaturalSymmetricGroup(G) and IsNaturalSymmetricGroup(G)
    or HasIsNaturalAlternatingGroup(G) and IsNaturalAlternatingGroup(G));

PERMGRP.NeedsChain := {G, more...} -> not HasStabChainMutable(G) and PERMGRP.IsNoGiant(G);

# Up to this many moved points, GAP finds out whether a group is solvable as it makes its chain.
PERMGRP.smallDegree := 100;

PERMGRP.HasSolvableParent := G -> HasParent(G) and HasIsSolvableGroup(Parent(G)) and IsSolvableGroup(Parent(G));

# Some operations have methods only for groups that are known to be solvable, so a script may count on GAP
# having found that out on the way.
PERMGRP.SettleSolvable := function(G)
  if not HasIsSolvableGroup(G) then
    SetIsSolvableGroup(G, PERMGRP.HasSolvableParent(G) or PermgrpIsSolvableGroup(G));
  fi;
end;

# The method, for an operation in which GAP finds out whether the group is solvable at any degree.
PERMGRP.Settling := method -> function(G, more...)
  PERMGRP.SettleSolvable(G);
  return CallFuncList(method, Concatenation([G], more));
end;

# Tells GAP what it would have learnt of an argument or a result by making its chain.
PERMGRP.Tell := function(G)
  if IsPermGroup(G) and IsBound(G!.permgrp) and not IsBound(G!.permgrpTold)
    and (PermgrpHasProvenSize(G) or PermgrpHasVouchedSize(G)) then
    G!.permgrpTold := true;
    if not HasSize(G) then
      SetSize(G, PermgrpSize(G));
    fi;
    if not HasIsSolvableGroup(G) and (PERMGRP.HasSolvableParent(G) or NrMovedPoints(G) <= PERMGRP.smallDegree) then
      PERMGRP.SettleSolvable(G);
    fi;
  fi;
end;

PERMGRP.Install := function(entry)
  local applies, method;
  applies := entry.applies;
  method := function(arguments...)
    local value;
    value := CallFuncList(entry.method, arguments);
    Perform(arguments, PERMGRP.Tell);
    if IsPlistRep(value) and not IsEmpty(value) and IsGroup(value[1]) then
      Perform(value, PERMGRP.Tell);
    else
      PERMGRP.Tell(value);
    fi;
    return value;
  end;
  InstallOtherMethod(entry.operation, "by permgrp", entry.filters, PERMGRP.rank,
    function(arguments...)
      if entry.on and CallFuncList(applies, arguments) and (entry.isOther or PERMGRP.ShouldTake(arguments[1])) then
        return PERMGRP.OrNextMethod(method, arguments);
      fi;
      TryNextMethod();
    end);
end;

# The files in replace/ fill this list.
PERMGRP.replacements := [];

# Registers `method` for an operation whose first argument is a permutation group and whose others have the
# `filters`. Users know it by the `names`. The quick test `applies` must not call the library. The method
# may, and can still leave the call to GAP by `TryNextMethod()`.
PERMGRP.Replace := function(names, operation, filters, applies, method)
  Add(PERMGRP.replacements, rec(names := names, operation := operation, applies := applies, method := method,
    filters := Concatenation([PERMGRP.IsGroup], filters), isOther := false, on := false, Install := PERMGRP.Install));
end;

# The same for any operation, with the `filters` of all its arguments. `applies` must see that the library can
# take them.
PERMGRP.ReplaceOther := function(names, operation, filters, applies, method)
  Add(PERMGRP.replacements, rec(names := names, operation := operation, applies := applies, method := method,
    filters := filters, isOther := true, on := false, Install := PERMGRP.Install));
end;

# The same for a global function of one group, which has no methods. `method` is also given GAP's own function.
PERMGRP.ReplaceFunction := function(name, applies, method)
  Add(PERMGRP.replacements, rec(names := [name], on := false, Install := function(entry)
    local original;
    original := ValueGlobal(name);
    MakeReadWriteGlobal(name);
    UnbindGlobal(name);
    BindGlobal(name, function(G)
      local value;
      if entry.on and PERMGRP.IsGroup(G) and PERMGRP.ShouldTake(G) and applies(G) then
        value := PERMGRP.OrNextMethod(method, [G, original]);
        if not IsIdenticalObj(value, TRY_NEXT_METHOD) then
          return value;
        fi;
      fi;
      return original(G);
    end);
  end));
end;

# On at most this many points, GAP goes on from a chain or a map of its own about as fast as a call of the library.
PERMGRP.fewPoints := 32;

#F PermgrpOperations( )
## The names of the operations that the switch covers, as a set.
BindGlobal("PermgrpOperations", {} -> Union(List(PERMGRP.replacements, entry -> entry.names)));

# The names in the record that `PermgrpEnable` was given.
PERMGRP.Exceptions := function(options)
  PERMGRP.Require(IsRecord(options) and IsSubset(["except"], RecNames(options)),
    "expected a record such as rec(except := [\"Normalizer\"])");
  if not IsBound(options.except) then
    return [];
  fi;
  PERMGRP.Require(IsDenseList(options.except) and ForAll(options.except, IsString), "except must be a list of names");
  Perform(options.except, function(name)
    PERMGRP.Require(name in PermgrpOperations(), "the switch has no operation ", name, "; see PermgrpOperations()");
  end);
  return options.except;
end;

#F PermgrpEnable( [options] )
#F PermgrpDisable( )
#F PermgrpIsEnabled( )
## While the switch is on, these operations of GAP use the library for permutation groups, in your code and
## in GAP's own. Until it is first turned on, the package changes no operation on GAP's groups.
##
## * `Size`, `in`, `IsSubset`, `StabChain`, `IsPrimitive`, `Transitivity`, `IsNaturalSymmetricGroup`,
##   `IsNaturalAlternatingGroup`
## * `IsSimpleGroup`, `IsPerfectGroup`, `IsSolvableGroup`, `IsNilpotentGroup`, `IsSubnormal`, `AbelianInvariants`
## * `CompositionSeries`, `ChiefSeries`, `DerivedSeries`, `LowerCentralSeries`, `UpperCentralSeries`
## * `DerivedSubgroup`, `PerfectResiduum`, `Centre`, `SolvableRadical`, `FittingSubgroup`, `Socle`, `PCore`,
##   `MinimalNormalSubgroups`, `NormalClosure`, `CommutatorSubgroup`
## * `SylowSubgroup`, `ConjugacyClasses`, `DoubleCosetRepsAndSizes`
## * `in` and `=` for conjugacy classes
## * `ClosureGroup`, `SmallGeneratingSet`, `SmallerDegreePermutationRepresentation`
## * `Orbit`, `Orbits`, `OrbitsDomain` and `Permutation`, and so `Action` and `ActionHomomorphism`, for the actions
##   that `PermgrpOrbitAction` knows; `Orbits` and `OrbitsDomain` on points; `Blocks`, `MaximalBlocks`, `AllBlocks`
## * `NaturalHomomorphismByNormalSubgroup`, and so `/`, unless the quotient is solvable and GAP makes it a pc group
## * `IsSingleValued`, `Kernel`, `ImagesRepresentative`, `PreImagesRepresentative` and `PreImagesSet`, for maps by
##   images between permutation groups and for action homomorphisms
## * `HallSubgroup` and `IsomorphismPcGroup`, for solvable groups; the second on more than 100 points
## * `Centralizer`, `Normalizer`, `Intersection`, `Core`, `TwoClosure`, `IsConjugate`, and `Stabilizer` and
##   `RepresentativeAction` for the actions that `PermgrpStabilizer` knows, but for mapping points and tuples,
##   which GAP does along the library's chain
##
## For the matrix groups that `PermgrpIsomorphismPermGroup` takes, it covers `Size`, `in` and `NiceMonomorphism`, through
## which GAP does all else. `IsomorphismPermGroup` and `IsFinite` go by the last name.
##
## The record `options` may have a list `except` of these names, which stay with GAP until the next call.
## GAP's method for one of them still calls the others.
##
## A call that works with the switch off works with it on, and stores what GAP's later methods read: parents,
## the centralizers of classes, the maps onto composition factors and modulo the radical, and the `Pcgs` behind
## `IsomorphismPcGroup`. Where several answers are right, such as generators, series and representatives,
## the switch can change which one you get.
##
## GAP keeps what it answers at once: sizes and membership from a chain that it has, and most questions on a
## group that it knows to be symmetric or alternating. It also gets what the library cannot take, such as
## elements with memory, and whatever passes one of the library's own limits. To pass a limit that you have
## set with `PermgrpSetOptions` is an error.
#> gap> PermgrpEnable();
#> gap> Size(Group((1,2,3,4,5,6,7,8,9,10,11), (3,7,11,8)(4,10,5,6)));
#> 7920
#> gap> PermgrpEnable(rec(except := ["ConjugacyClasses", "Normalizer"]));
#> gap> PermgrpDisable();
BindGlobal("PermgrpEnable", function(options...)
  local except, entry;
  PERMGRP.Require(Length(options) <= 1, "too many arguments");
  except := Concatenation(List(options, PERMGRP.Exceptions));
  if not PERMGRP.installed then
    for entry in PERMGRP.replacements do
      entry.Install(entry);
    od;
    PERMGRP.installed := true;
  fi;
  for entry in PERMGRP.replacements do
    entry.on := not ForAny(entry.names, name -> name in except);
  od;
  PERMGRP.enabled := true;
end);

BindGlobal("PermgrpDisable", function()
  Perform(PERMGRP.replacements, function(entry) entry.on := false; end);
  PERMGRP.enabled := false;
end);

BindGlobal("PermgrpIsEnabled", {} -> PERMGRP.enabled);
