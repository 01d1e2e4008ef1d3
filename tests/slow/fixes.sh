# The random grammars of tests/differential/fixes.sh, and many more of them.

. "$ROOT/tests/differential/fixes.sh"

test_many_accepted_sentences_keep_their_actions_and_values() {
    compare_fixed 1000 60
}
