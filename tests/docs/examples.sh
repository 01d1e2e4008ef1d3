# The manual's examples build, and print what the pages show.

# follow PAGE: types in its listings and commands; session.awk says how they are found.
follow() {
    mkdir bin
    for compiler in cc c++; do
        printf '#!/bin/sh\nPATH="%s" exec %s "$@"\n' "$PATH" "$compiler $SANITIZERS" >bin/$compiler
    done
    chmod +x bin/*
    awk -f "$ROOT/tests/docs/session.awk" "$ROOT/$1" >session
    contains shown '$ '
    PATH=$PWD/bin:$BUILD/bin:$PATH LC_ALL=C.UTF-8 sh session >printed 2>&1 || :
    same printed <shown
}

test_the_scanner_reference_has_a_whole_example() { follow docs/scanner-reference.md; }
test_the_page_on_scanners_has_a_whole_example() { follow docs/scanner-runtime.md; }
