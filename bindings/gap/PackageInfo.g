SetPackageInfo(rec(
  PackageName := "permgrp",
  Subtitle := "Fast permutation group algorithms with proven answers",
  Version := "0.1.0",
  Date := "21/12/2026",
  License := "MIT OR Apache-2.0",
  Status := "other",
  # GAP insists on addresses. The package has no home page, so these are placeholders in a reserved domain.
  PackageWWWHome := "https://example.invalid/",
  README_URL := "https://example.invalid/README.md",
  PackageInfoURL := "https://example.invalid/PackageInfo.g",
  ArchiveURL := "https://example.invalid/permgrp",
  ArchiveFormats := ".tar.gz",
  AbstractHTML := "An interface to the permgrp library, and a switch that makes GAP's own operations use it.",
  PackageDoc := rec(
    BookName := "permgrp",
    ArchiveURLSubset := ["doc"],
    HTMLStart := "doc/chap0.html",
    PDFFile := "doc/manual.pdf",
    SixFile := "doc/manual.six",
    LongTitle := "Fast permutation group algorithms with proven answers"),
  Dependencies := rec(
    GAP := ">= 4.12",
    NeededOtherPackages := [],
    SuggestedOtherPackages := [],
    ExternalConditions := []),
  AvailabilityTest := function()
    if not IsKernelExtensionAvailable("permgrp") then
      LogPackageLoadingMessage(PACKAGE_WARNING, "the kernel extension is not built: run `make install-gap`");
      return false;
    fi;
    return true;
  end,
  TestFile := "tst/testall.g",
  Keywords := ["permutation group", "stabilizer chain", "backtrack", "composition series"]));
