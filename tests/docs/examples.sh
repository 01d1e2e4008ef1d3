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
    grep . printed >actual
    grep . shown | same actual
}

test_the_tutorial_can_be_followed() { follow docs/tutorial.md; }
test_the_grammar_reference_has_a_whole_example() { follow docs/grammar-reference.md; }
test_the_scanner_reference_has_a_whole_example() { follow docs/scanner-reference.md; }
test_the_page_on_scanners_has_a_whole_example() { follow docs/scanner-runtime.md; }
test_the_page_on_scanner_classes_has_a_whole_example() { follow docs/cxx-scanners.md; }
test_the_page_on_conflicts_has_a_whole_example() { follow docs/conflicts.md; }
test_the_page_on_byacc_has_a_whole_example() { follow docs/byacc.md; }
test_the_workbenchs_walk_through_is_what_the_tools_print() { follow docs/workbench.md; }
