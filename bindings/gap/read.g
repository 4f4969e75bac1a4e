# A file uses only those before it. doc/makedoc.g makes a chapter of each in this list, in this order.
BindGlobal("PERMGRP", rec(files := [
  "options", "groups", "sparse", "text", "elements", "orbits", "chains", "homomorphisms", "structure", "series",
  "solvable", "search", "actions", "classes", "words", "recognition", "matrices", "blackbox", "direct", "switch"]));

ReadPackage("permgrp", "gap/generated.g");

Perform(PERMGRP.files, function(name) ReadPackage("permgrp", Concatenation("gap/", name, ".g")); end);

Perform(["chains", "structure", "series", "pcgs", "search", "classes", "generators", "actions", "maps", "matrices"],
  function(name) ReadPackage("permgrp", Concatenation("gap/replace/", name, ".g")); end);
