#!/bin/bash
# Builds and installs from the source tarball given, and runs an example against the result.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
tar -xzf "$1" -C "$work"
cd "$work"/permgrp-*

# Whether the tarball is whole does not depend on the optimiser.
unset CARGO_TARGET_DIR MAKEFLAGS
CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off ${MAKE:-make} -s install PREFIX="$work/prefix"
${CC:-cc} c-examples/tour.c -I"$work/prefix/include" -L"$work/prefix/lib" -lpermgrp -o tour
LD_LIBRARY_PATH=$work/prefix/lib ./tour | grep -x 'order: 48' > /dev/null
echo "the tarball builds and installs"
