# The manual's examples build, and print what the pages show.

# follow PAGE: types in its listings and commands; session.awk says how they are found.
follow() {
    mkdir bin
    for compiler in cc c++; do
        printf '#!/bin/sh\nPATH="%s" exec %s "$@"\n' "$PATH" "$compiler $SANITIZERS" >bin/$compiler
    done
    chmod +x bin/*
    awk -f "$ROOT/tests/docs/session.awk" "$ROOT/docs/$1" >session
    contains shown '$ '
    PATH=$PWD/bin:$BUILD/bin:$PATH LC_ALL=C.UTF-8 sh session >printed 2>&1 || :
    grep . printed >actual
    grep . shown | same actual
}

test_the_tutorial_can_be_followed() { follow tutorial.md; }
test_the_page_on_pairs_has_a_whole_example() { follow front-end.md; }
test_the_scanner_reference_has_a_whole_example() { follow scanner-reference.md; }
test_the_page_on_scanners_has_a_whole_example() { follow scanner-runtime.md; }
test_the_page_on_scanner_classes_has_a_whole_example() { follow cxx-scanners.md; }
test_the_grammar_reference_has_a_whole_example() { follow grammar-reference.md; }
test_the_page_on_parsers_has_whole_examples() { follow parser-runtime.md; }
test_the_page_on_parser_classes_has_a_whole_example() { follow cxx-parsers.md; }
test_the_page_on_errors_has_a_whole_example() { follow errors.md; }
test_the_page_on_repairs_has_a_whole_example() { follow repair.md; }
test_the_page_on_glr_has_a_whole_example() { follow glr.md; }
test_the_page_on_conflicts_has_a_whole_example() { follow conflicts.md; }
test_the_page_on_byacc_has_a_whole_example() { follow byacc.md; }
test_the_workbenchs_walk_through_is_what_the_tools_print() { follow workbench.md; }

test_the_commands_for_a_web_page_and_a_graph_write_them() {
    ln -s "$ROOT/examples" .
    follow page.md
}

test_the_pure_parser_of_the_manual_also_works_with_flex_and_bison() {
    BUILD=$PWD/peers
    mkdir -p peers/bin
    ln -s "$(command -v flex)" peers/bin/mylex
    printf '#!/bin/sh\nexec bison -y -Wno-yacc "$@"\n' >peers/bin/myyacc
    chmod +x peers/bin/myyacc
    follow parser-runtime.md
    contains parser.c 'GNU Bison'
}
