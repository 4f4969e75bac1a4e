#!/bin/sh
# What needs whole GAP sessions: the installed package, its help, the manual, Ctrl-C and saved workspaces.
set -eu

home=$(mktemp -d)
trap 'rm -rf "$home"' EXIT
install -D -m 644 "$(dirname "$0")/gap.ini" "$home/.gap/gap.ini"
${MAKE:-make} -s install-gap GAP_PKG_DIR="$home/.gap/pkg"

# Runs GAP on the standard input, away from the checkout.
session() {
    (cd "$home" && HOME=$home timeout 120 "${GAP:-gap}" -q -A "$@" >"$home/output" 2>&1) || true
}

# Fails unless the last session printed this text this many times.
expect() {
    [ "$(grep -cF -- "$2" "$home/output")" = "$1" ] && return
    echo "expected '$2' $1 times in:"
    cat "$home/output"
    exit 1
}

session <<'END'
LoadPackage("permgrp", false);;
SetUserPreference("Pager", "tail"); SetUserPreference("PagerOptions", ["-n"]);
?permgrp:PermgrpSetStabChain
END
expect 1 "unless it has one"

session <<'END'
Print("valid: ", ValidatePackageInfo(".gap/pkg/permgrp/PackageInfo.g"), "\n");
END
expect 1 "valid: true"

tests/hosts/snippets.sh gap "$home"
for snippet in "$home"/*.gap; do
    { cat "$snippet"; echo 'Display("reached the end");'; } | session --quitonbreak
    expect 1 "reached the end"
    expect 0 "Syntax"
done

# The first search would never end, and runs no GAP code. The second ends once the break loop says so.
session <<'END'
LoadPackage("permgrp", false);;
Interrupt := function() Exec("gap=$(ps -o ppid= -p $$); (sleep 1; kill -INT $gap) &"); end;;
G := SymmetricGroup(30);;
Interrupt(); PermgrpElementProperty(G, ReturnFalse);
Print("paused with ", PermgrpSize(Group((1,2,3))), "\n"); Interrupt();
return;
quit;
Print("still good: ", PermgrpSize(G) = Factorial(30), "\n");
stop := false;;
Interrupt(); Print("resumed: ", PermgrpElementProperty(G, g -> stop) in G, "\n");
stop := true;;
return;
END
expect 3 "user interrupt"
expect 1 "paused with 3"
expect 1 "still good: true"
expect 1 "resumed: true"

session <<'END'
LoadPackage("permgrp", false);;
PermgrpEnable(); PermgrpSetOptions(rec(degreeLimit := 5));
G := Group((1,2,3,4), (1,2));; Size(G);; N := PermgrpSocle(G);;
map := PermgrpActionOnSets(G, [1]).homomorphism;; pc := PermgrpIsomorphismPcGroup(G);;
H := Group(GeneratorsOfGroup(DihedralGroup(IsPermGroup, 202)));; switched := IsomorphismPcGroup(H);;
walk := PermgrpIterator(G);; NextIterator(walk);;
PermgrpBlackBoxRandomElements(G, 1);;
SaveWorkspace("saved");
END
expect 0 "Error"
session -L saved <<'END'
Print("restored: ", [PermgrpIsEnabled(), Size(Centralizer(G, N)), Size(Kernel(map)), Order(Image(pc, (1,2,3))),
  NextIterator(walk), PermgrpBlackBoxRandomElements(G, 1)[1] in G, PreImage(switched, Image(switched, H.2))]
  = [true, 4, 1, 3, (3,4), true, H.2], "\n");
Unbind(G); Unbind(N); GASMAN("collect");
PermgrpSymmetricGroup(6);
END
expect 1 "restored: true"
expect 1 "Error"
expect 1 "Error, permgrp: "

session <<'END'
LoadPackage("permgrp", false);;
PermgrpEnable();
M := Group(GeneratorsOfGroup(GL(2, 49)));; nice := NiceMonomorphism(M);; perm := Image(nice, M.1 * M.2);;
SaveWorkspace("saved");
END
session -L saved <<'END'
Print("matrices: ", [Image(nice, M.1 * M.2), PreImage(nice, perm), Size(M)] = [perm, M.1 * M.2, 5644800], "\n");
END
expect 1 "matrices: true"

${MAKE:-make} -s uninstall-gap GAP_PKG_DIR="$home/.gap/pkg"
[ ! -e "$home/.gap/pkg/permgrp" ]

# A directory of that name that is no installed package, such as a checkout, is left alone.
mkdir "$home/.gap/pkg/permgrp"
touch "$home/.gap/pkg/permgrp/Makefile"
for target in install-gap uninstall-gap; do
    ${MAKE:-make} -s $target GAP_PKG_DIR="$home/.gap/pkg" >"$home/output" 2>&1 || true
    expect 1 "is not an installed package"
    [ -e "$home/.gap/pkg/permgrp/Makefile" ]
done
echo "the sessions passed"
