#!/bin/bash
# Writes each of the manual's blocks in one language to DIRECTORY/PAGE-NUMBER.LANGUAGE. If the next block is text,
# that is its output, and goes to the same name with .out after it.
# Usage: snippets.sh LANGUAGE DIRECTORY
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
awk -v language="$1" -v directory="$2" '
    FNR == 1 { page = FILENAME; gsub(/.*\/|\.md$/, "", page); count = 0; file = "" }
    /^```/ {
        inside = !inside
        if (!inside) next
        if ($0 == "```" language) { file = directory "/" page "-" ++count "." language; found = 1 }
        else file = $0 == "```text" && file ~ ("\\." language "$") ? file ".out" : ""
        next
    }
    inside && file { print > file }
    END { exit !found }
' "$root/README.md" "$root"/docs/*.md
