# Every function of the header has a binding, and every binding a use, a manual entry and a test.
gap> Source_ := {dir, names} ->
>   Concatenation(List(names, name -> StringFile(Filename(DirectoriesPackageLibrary("permgrp", dir), name))));;
gap> Words := text -> Set(SplitString(text, "", Difference(List([1 .. 255], CharInt),
>   Filtered(List([1 .. 127], CharInt), c -> IsAlphaChar(c) or IsDigitChar(c) or c = '_'))));;
gap> Files := {dir, ending} ->
>   Filtered(DirectoryContents(DirectoriesPackageLibrary("permgrp", dir)[1]), name -> EndsWith(name, ending));;
gap> declared := List(Filtered(SplitString(Source_("src", ["permgrp.h"]), "\n"), line -> line <> ""
>   and IsAlphaChar(line[1]) and '(' in line),
>   line -> Last(SplitString(SplitString(line, "(")[1], "", " *")));;
gap> declared := List(declared, name -> name{[9 .. Length(name)]});;
gap> Length(declared) > 200;
true
gap> kernel := Words(Source_("src", Concatenation(Files("src", ".c"), ["functions.h"])));;
gap> unbound := Filtered(declared, name -> not (IsBound(PERMGRP_C.(name)) or Concatenation("permgrp_", name) in kernel
>   or EndsWith(name, "_free") and name{[1 .. Length(name) - 5]} in Words(Source_("src", ["bridge.h", "output.c"]))));;
gap> needless := Filtered(SplitString(Source_("tst", ["unbound.txt"]), "\n"), line -> line <> "" and line[1] <> '#');;
gap> Difference(unbound, needless);
[  ]
gap> Difference(needless, unbound);
[  ]
gap> Difference(RecNames(PERMGRP_C), Words(Source_("gap", Files("gap", ".g"))));
[  ]
gap> public := Filtered(NamesGVars(), name -> StartsWith(name, "Permgrp") and IsBoundGlobal(name));;
gap> book := HELP_BOOK_INFO("permgrp");;
gap> Filtered(public, name -> not ForAny(book.entries, entry -> entry[6] = LowercaseString(name)));
[  ]
gap> Difference(public, Words(Concatenation(Source_("tst", Files("tst", ".tst")),
>   Source_("tst/differential", Files("tst/differential", ".g")))));
[  ]
gap> PermgrpVersion() = InstalledPackageVersion("permgrp");
true
