# Bad arguments.
gap> G := Group((1,2,3,4,5), (1,2));;
gap> PermgrpSize(GL(2,3));
Error, permgrp: expected a permutation group
gap> PermgrpContains(G, []);
Error, permgrp: expected a permutation, not an empty plain list
gap> PermgrpContainsEach(G, [(1,2), , (1,3)]);
Error, permgrp: expected a permutation, not a hole
gap> PermgrpStabilizer(G, [0, 1], OnSets);
Error, permgrp: expected a list of positive integers
gap> PermgrpPCore(G, 2^40);
Error, permgrp: expected a smaller integer, not 1099511627776
gap> PermgrpPCore(G, -2);
Error, permgrp: expected a nonnegative integer, not -2
gap> PermgrpStabilizer(G, 1, OnRight);
Error, permgrp: the action is not one that PermgrpStabilizer knows
gap> PermgrpCentralizerInSym(G, 4);
Error, permgrp: a permutation moves 5, which is past the degree 4
gap> PermgrpElementNumber(G, 121);
Error, permgrp: the position must be from 1 to the size of the group
gap> PermgrpChiefFactorAction(G, 3);
Error, permgrp: the series has the factors 1 to 2
gap> PermgrpSetOptions(rec(thread := 2));
Error, permgrp: there is no option thread
gap> PermgrpOptions();
rec(  )

# The library's refusals carry its message. Only a word of each is fixed here.
gap> Refuses := function(word, f, arguments...)
>   local text, output, breaks, outcome;
>   text := "";  output := ERROR_OUTPUT;  breaks := BreakOnError;
>   MakeReadWriteGlobal("ERROR_OUTPUT");
>   ERROR_OUTPUT := OutputTextString(text, true);  BreakOnError := false;
>   SetPrintFormattingStatus(ERROR_OUTPUT, false);
>   outcome := CALL_WITH_CATCH(f, arguments);
>   ERROR_OUTPUT := output;  BreakOnError := breaks;
>   MakeReadOnlyGlobal("ERROR_OUTPUT");
>   if outcome[1] or PositionSublist(text, "permgrp: ") = fail or PositionSublist(text, word) = fail then
>     Print("not refused for ", word, ": ", text, "\n");
>   fi;
> end;;
gap> Refuses("solvable", PermgrpHallSubgroup, G, [2]);
gap> Refuses("solvable", PermgrpIsomorphismPcGroup, G);
gap> Refuses("prime", PermgrpPCore, G, 4);
gap> Refuses("normal", PermgrpNaturalHomomorphism, G, Group((1,2)));
gap> Refuses("transitive", PermgrpMinimalBlocks, Group((1,2), (3,4)));
gap> Refuses("line 1", PermgrpParseGroup, "(1,2");
gap> Refuses("only", PermgrpGroupWithSize, GeneratorsOfGroup(G), 240);
gap> Refuses("strong", PermgrpGroupByStrongGenerators, [1 .. 4], GeneratorsOfGroup(G));
gap> Refuses("homomorphism", PermgrpHomomorphismByImages, G, [(1,2), (1,2)]);
gap> Refuses("threads", PermgrpSetOptions, rec(threads := 0));
gap> PermgrpSetOptions(rec(degreeLimit := 10, listLimit := 10, nodeLimit := 10));
gap> Refuses("limit", PermgrpActionOnCosets, G, Group(()));
gap> Refuses("limit", PermgrpElementProperty, G, ReturnFalse);
gap> Refuses("limit", PermgrpMinimalNormalSubgroups, Group((1,2), (3,4), (5,6), (7,8)));
gap> PermgrpSetOptions(rec(memoryLimit := 1000));
gap> Refuses("memory", PermgrpPSL, 3, 31);
gap> PermgrpSetOptions(rec());

# The options also hold while an order is multiplied out.
gap> giant := PermgrpSymmetricGroup(20000);;
gap> PermgrpSetOptions(rec(memoryLimit := 200000));
gap> PermgrpFactoredSize(giant)[1];
[ 2, 19995 ]
gap> Refuses("memory", PermgrpSize, giant);
gap> PermgrpSetOptions(rec());
gap> PermgrpSize(giant) = Factorial(20000);
true

# An error in a callback passes through the library, and a callback may call it.
gap> PermgrpElementProperty(G, g -> 1 / 0);
Error, Rational operations: <divisor> must not be zero
gap> PermgrpSubgroupProperty(G, g -> 3);
Error, permgrp: the property must return true or false
gap> PermgrpElementProperty(G, g -> PermgrpElementProperty(G, 5));
Error, permgrp: the property must be a function
gap> Size(PermgrpSubgroupProperty(G,
>   function(g) GASMAN("partial"); return PermgrpContains(PermgrpDerivedSubgroup(G), g); end));
60
gap> PermgrpSize(G);
120
