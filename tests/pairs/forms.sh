# A pair works with each form of parser, and releases everything whatever happens.

. "$ROOT/tests/pairs/helpers.sh"

test_a_pair_in_c89_needs_only_its_two_lines() {
    generate sums.y '%define parse.error detailed'
    link main gcc -std=c89 $STRICT -Wmissing-prototypes -Wstrict-prototypes
    works
    nm sums >symbols
    lacks symbols ' exit'
}

test_a_pair_shows_the_line_of_a_repair_after_reading_past_it() {
    generate sums.y '%define parse.error explained %define parse.repair'
    link main $CC
    reports 1 'print (1 + 2;\nprint 3\nprint 4 + 5;\n' <<'END'
in:1:13: error: missing ')' (or '+' or '/')
    1 | print (1 + 2;
      |             ^
in:1:7: note: this '(' is still open
    1 | print (1 + 2;
      |       ^
in:2:8: error: missing ';' (or '+' or '/')
    2 | print 3
      |        ^
END
    printf '3\n3\n9\n5 numbers\n' | same stdout
}

test_damaged_input_leaks_nothing_in_c_whichever_allocation_fails() {
    generate sums.y "$REPAIRS_NUMBERS"
    leaks_nothing 45 gcc
}
