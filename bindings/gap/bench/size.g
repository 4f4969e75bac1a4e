# Times `Size(G)` with the switch off and on: for all transitive groups of degree 10, and for the group
# whose generators are in the file that GROUP_FILE names. Each call is on a new group.

LoadPackage("permgrp", false);
LoadPackage("transgrp", false);

# The sizes found, and the least seconds of wall time that one call took on average, over some rounds.
Measure := function(gens, calls, rounds)
  local groups, start, sizes, best, round;
  best := infinity;
  for round in [1 .. rounds] do
    groups := List([1 .. calls], i -> Group(gens));
    start := NanosecondsSinceEpoch();
    sizes := Set(groups, Size);
    best := Minimum(best, (NanosecondsSinceEpoch() - start) / calls / 10^9);
  od;
  return rec(sizes := sizes, seconds := Float(best));
end;

Compare := function(gens, calls, rounds)
  local on, off;
  PermgrpEnable();
  on := Measure(gens, calls, rounds);
  PermgrpDisable();
  off := Measure(gens, calls, rounds);
  if on.sizes <> off.sizes then
    Error("the sizes differ: ", on.sizes, " and ", off.sizes);
  fi;
  return rec(on := on.seconds, off := off.seconds, ratio := off.seconds / on.seconds);
end;

Report := function(name, on, off)
  PrintFormatted("{}: off {} ms, on {} ms, {} times as fast\n", name, ViewString(1000 * off), ViewString(1000 * on),
    ViewString(off / on));
end;

small := List(AllTransitiveGroups(NrMovedPoints, 10), G -> Compare(GeneratorsOfGroup(G), 20, 5));;
Report("degree 10, mean", Sum(small, row -> row.on) / Length(small), Sum(small, row -> row.off) / Length(small));
SortBy(small, row -> row.ratio);
Report("degree 10, least gain", small[1].on, small[1].off);

if IsBound(GAPInfo.SystemEnvironment.GROUP_FILE) and GAPInfo.SystemEnvironment.GROUP_FILE <> "" then
  text := StringFile(GAPInfo.SystemEnvironment.GROUP_FILE);
  if text = fail then
    Error("cannot read ", GAPInfo.SystemEnvironment.GROUP_FILE);
  fi;
  large := Compare(GeneratorsOfGroup(PermgrpParseGroup(text)), 1, 1);
  Report(GAPInfo.SystemEnvironment.GROUP_FILE, large.on, large.off);
fi;
QuitGap();
