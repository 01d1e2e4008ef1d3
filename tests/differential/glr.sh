# Random GLR parsers go through the same events as bison's, in the same order.

. "$ROOT/tests/differential/helpers.sh"

# events NAME: the log of a parser. When deferred actions are cut short, the order in which values
# are destroyed is unspecified, so only their sum is kept; and after a merge not even that is, since
# some values have two owners.
events() {
    timeout 60 "./$1-parser" <sentences 2>log || fail "$1-parser: status $?"
    awk '/^== / { is_cut = has_merged = sum = 0 }
        /^merge/ { has_merged = 1 }
        /^result / && is_cut { print "destroyed", has_merged ? "some" : sum; is_cut = 0 }
        is_cut && /^destroy/ { sum += 1000 + $2 }
        !is_cut
        /^cut short|syntax is ambiguous/ { is_cut = 1 }' log
}

build() {
    name=$1
    shift
    "$@" -Wnone -o "$name.c" parser.y
    compile "$name-parser" "$name.c"
}

glr_parser() {
    "$BUILD/tests/random_parser" "$@" glr no-lac
    fill_template parser.y.in
    (SANITIZERS= && build expected bison)
    build actual myyacc

    # The stacks of some sentences outgrow bison's limit, which is lower than ours.
    cut -d ' ' -f 1-20 sentences >short
    mv short sentences
    events expected |
        awk '/^== / { sentence = substr($0, 4) } /^result [01]/ { print sentence }' >short
    mv short sentences

    events expected >expected
    contains expected 'result '
    events actual >actual
    agree expected actual 'the GLR parser'
}

test_glr_parsers_parse_as_in_bison() { for_each_seed 4 glr_parser impure usual-stack no-traces; }
test_pure_glr_parsers_parse_as_in_bison() { for_each_seed 3 glr_parser plain-pure growing-stack; }
test_glr_traces_are_those_of_bison() { for_each_seed 2 glr_parser impure usual-stack traces; }
