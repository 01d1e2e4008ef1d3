# Random scanners do what flex's do: on each back end, however the input arrives.

. "$ROOT/tests/differential/helpers.sh"

# flex reads each file whole, since it can fail on the other deliveries.
DELIVERIES='whole bytewise short-reads small-buffer copied in-place'

# check_variant NAME SOURCE COMPILER_FLAG...
check_variant() {
    name=$1
    shift
    compile "$name" "$@"
    for delivery in $DELIVERIES; do
        timeout 60 "./$name" "$delivery" input-* >actual </dev/null || fail "$name, $delivery: status $?"
        agree expected actual "$name, $delivery,"
    done
}

scanner() {
    "$BUILD/tests/random_scanner" "$@"
    fill_template scanner.l.in
    ! grep -qF '/* class */' declarations || CC="g++ -xc++ -I$BUILD/libexec/mylex-myyacc"
    flex -w -o reference.c scanner.l
    $CC -o reference reference.c
    ./reference whole input-* >expected
    contains expected 'last line'

    mylex -w --backend=tables -o tables.c scanner.l
    check_variant tables tables.c
    # Left to choose, mylex makes code of only some of a large automaton's states.
    if grep -qF '/* large */' declarations; then backend=auto; else backend=code; fi
    mylex -w --backend=$backend -o code.c scanner.l
    check_variant vectors code.c
    check_variant no-vectors -DYY_NO_SIMD code.c
}

slow_test_any_mix_of_features_scans_as_in_flex() { for_each_seed 3 scanner; }
test_start_conditions_scan_as_in_flex() { for_each_seed 1 scanner conditions stack; }
test_anchors_and_trailing_context_scan_as_in_flex() { for_each_seed 1 scanner line-start trailing; }
test_variable_trailing_context_scans_as_in_flex() { for_each_seed 1 scanner variable-trailing; }
test_reject_scans_as_in_flex() { for_each_seed 1 scanner reject; }
test_yymore_and_yyless_scan_as_in_flex() { for_each_seed 1 scanner more less line-numbers; }
test_unput_and_input_scan_as_in_flex() { for_each_seed 1 scanner unput input line-numbers; }
test_nul_and_8_bit_bytes_scan_as_in_flex() { for_each_seed 1 scanner binary; }
test_keywords_beside_identifiers_scan_as_in_flex() { for_each_seed 1 scanner keywords; }
test_caseless_keywords_scan_as_in_flex() { for_each_seed 1 scanner keywords caseless reentrant; }
test_large_automata_scan_as_in_flex() { for_each_seed 1 scanner large; }
test_array_yytext_scans_as_in_flex() { for_each_seed 1 scanner array more; }
test_interactive_input_scans_as_in_flex() { for_each_seed 1 scanner interactive stdio; }
test_actions_fall_through_as_in_flex() { for_each_seed 1 scanner keywords fall-through; }
test_a_hook_skips_actions_as_in_flex() { for_each_seed 1 scanner keywords skipping-hook; }
slow_test_a_class_scans_as_flexs_does() { for_each_seed 1 scanner class; }
