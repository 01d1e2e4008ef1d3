# Random parsers have bison's states and conflicts, and go through the same events in the same order.

. "$ROOT/tests/differential/helpers.sh"

# observe NAME GENERATOR...: writes the log NAME: the automaton in the report, then the events.
observe() {
    name=$1
    shift
    "$@" -Wnone --report=state -o "$name.c" parser.y
    grep -E '^State [0-9]|shift, and|reduce using|go to state|\(nonassociative\)' "$name.output" |
        tr -s ' ' >"$name"
    compile "$name-parser" "$name.c" ${DEFINES-}
    timeout 60 "./$name-parser" <sentences 2>>"$name" || fail "$name-parser: status $?"
}

parser() {
    "$BUILD/tests/random_parser" "$@"
    fill_template parser.y.in
    (SANITIZERS= && observe expected bison)
    contains expected 'result '

    observe tables myyacc --backend=tables
    agree expected tables 'the parser with tables'
    (DEFINES=-DYYSMALL=1 && observe small myyacc)
    agree expected small 'the parser as small code'
    # Push parsers and lookahead correction always use tables.
    if grep -qw LARGE declarations; then
        observe mixed myyacc
        agree expected mixed 'the parser with some states as code'
    elif ! grep -qE 'push-pull|parse.lac' declarations; then
        observe code myyacc --backend=code
        agree expected code 'the parser with states as code'
    fi
}

test_any_mix_of_modes_parses_as_in_bison() { for_each_seed 2 parser; }
test_the_default_mode_parses_as_in_bison() {
    for_each_seed 4 parser impure simple no-lac lalr usual-defaults no-traces
}
test_pure_parsers_track_locations_as_in_bison() { for_each_seed 2 parser pure locations no-traces; }
test_push_parsers_parse_as_in_bison() { for_each_seed 1 parser push; }
test_impure_push_parsers_parse_as_in_bison() { for_each_seed 1 parser impure-push; }
test_pulling_from_a_push_parser_is_as_in_bison() { for_each_seed 1 parser push-and-pull; }
test_verbose_messages_are_those_of_bison() { for_each_seed 1 parser verbose; }
test_detailed_messages_are_those_of_bison() { for_each_seed 1 parser detailed; }
test_custom_messages_see_what_they_do_in_bison() { for_each_seed 1 parser custom; }
test_lookahead_correction_is_as_in_bison() { for_each_seed 2 parser lac detailed; }
test_ielr_parses_as_in_bison() { for_each_seed 1 parser ielr; }
test_canonical_lr_parses_as_in_bison() { for_each_seed 1 parser canonical-lr usual-defaults; }
test_defaults_in_consistent_states_only_are_as_in_bison() { for_each_seed 1 parser consistent; }
test_no_default_reductions_are_as_in_bison() { for_each_seed 1 parser accepting; }
test_a_full_stack_fails_as_in_bison() { for_each_seed 1 parser shallow-stack; }
test_long_rows_of_keywords_parse_as_in_bison() { for_each_seed 1 parser keywords lalr; }
test_traces_are_those_of_bison() { for_each_seed 2 parser traces; }
test_actions_that_meddle_with_the_parser_do_as_in_bison() {
    for_each_seed 3 parser meddling no-lac no-traces
}
test_code_and_tables_hand_over_to_each_other_as_if_they_were_one() {
    for_each_seed 1 parser large meddling impure no-lac no-traces lalr
}
test_codes_in_the_order_of_their_symbols_parse_as_in_bison() {
    for_each_seed 2 parser codes-in-order no-traces
}
test_large_values_and_locations_are_copied_as_in_bison() {
    for_each_seed 1 parser large-union locations no-lac pure
}
test_cold_rules_with_no_action_parse_as_in_bison() {
    for_each_seed 1 parser many-rules locations pure no-lac no-traces lalr
}
