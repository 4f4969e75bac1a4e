LoadPackage("permgrp", false);
LoadPackage("GAPDoc", false);
LoadPackage("smallgrp", false);
LoadPackage("primgrp", false);
LoadPackage("transgrp", false);

passed := TestDirectory(DirectoriesPackageLibrary("permgrp", "tst"), rec(
  showProgress := false, testOptions := rec(compareFunction := "uptowhitespace")));

examples := ExtractExamples(DirectoriesPackageLibrary("permgrp", "doc")[1], "permgrp.xml", [], "Chapter");;
QuitGap(RunExamples(examples, rec(compareFunction := "uptowhitespace")) and passed);
