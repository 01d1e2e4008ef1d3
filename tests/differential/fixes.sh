# --apply-fixes on random grammars. Bison makes the parsers from before and after, so that neither
# myyacc's tables nor its reading of $n has a say in the comparison.

export LC_ALL=C

# parses GRAMMAR: lists what bison's parser does with each short sentence that it accepts.
parses() {
    succeeds bison -Wnone -o parser.c "$1"
    succeeds "$CC" -O0 -w -I"$ROOT/tests/differential" -o parser parser.c
    ./parser | sort
}

# compare_fixed FIRST_SEED COUNT: goes on until so many grammars have been changed.
compare_fixed() {
    seed=$1 changed=0 repaired=0
    while [ $changed -lt "$2" ]; do
        seed=$((seed + 1))
        [ $seed -lt $(($1 + 40 * $2)) ] || fail 'too few grammars get a fix'
        awk -v seed=$seed -f "$ROOT/tests/differential/conflicted.awk" >g.y
        rm -f g.y~
        myyacc --search-steps=20000 --apply-fixes g.y 2>account ||
            contains account 'does not derive any sentence'
        [ -e g.y~ ] || continue
        changed=$((changed + 1))
        parses g.y~ >before
        parses g.y >after
        [ -z "$(comm -23 before after)" ] || fail "seed $seed: $(comm -23 before after | head -3)"
        cmp -s before after || repaired=$((repaired + 1))
    done
    [ $repaired -gt 0 ] || fail 'no repair made a parser accept more'
}

slow_test_each_accepted_sentence_keeps_its_actions_and_values() {
    compare_fixed "${FIRST_SEED:-0}" "${FIXED_GRAMMARS:-8}"
}
