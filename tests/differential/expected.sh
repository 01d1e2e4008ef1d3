# `parse.error explained` expects exactly what the interpreter does. That tries each token on a copy
# of the stack or, for a GLR parser, asks Earley's algorithm.

. "$ROOT/tests/differential/helpers.sh"

all_sentences() {
    awk 'BEGIN { for (n = 0; n < 1365; n++) {
        text = ""
        for (left = n; left > 0; left = int((left - 1) / 4))
            text = text substr("abcd", (left - 1) % 4 + 1, 1)
        print text
    } }'
}

# expects_alike SEED GLR INTERPRETER_OPTION GENERATOR_OPTION
expects_alike() {
    awk -v seed="$1" -v glr="$2" -f "$DIFFERENTIAL/expected.awk" >g.y
    # With a cycle, a sentence has no end of trees to merge.
    myyacc -Wnone --analyze g.y >facts
    if [ "$2" = 1 ] && ! grep -q 'Cycles: none' facts; then
        return 0
    fi
    all_sentences | myyacc -Wnone "$3" g.y 2>warnings |
        awk '/^>/ { sentence = $2; is_due = 1 }
            /^(parse 1|the parser loops)/ { is_due = 0 }
            /^expected:/ && is_due { print sentence >"sentences"; print }' >expected
    myyacc -Wnone "$4" -o g.c g.y
    compile g g.c -I"$DIFFERENTIAL" -DYYSHORT_HISTORY=$((2 + $1 % 3 * 2)) -DYYINITDEPTH=3
    timeout 20 ./g <sentences >actual
    paste sentences expected actual | awk -F '\t' '$2 != $3 && $3 != "too many parses"' >differences
    same differences </dev/null
    grep -c '^expected' actual >>../counts
}

compare_expected() {
    for_each_seed "$@"
    test "$(awk '{ sum += $1 } END { print sum }' counts)" -gt 100
}

test_states_as_code_expect_exactly() { compare_expected 2 expects_alike 0 --interpret --backend=code; }
test_tables_expect_exactly() { compare_expected 2 expects_alike 0 --interpret --backend=tables; }
test_glr_parsers_expect_exactly() { compare_expected 3 expects_alike 1 --all-parses --backend=auto; }
