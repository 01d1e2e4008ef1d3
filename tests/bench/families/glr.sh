# glr/LANGUAGE/deterministic: a grammar without conflicts as a GLR parser, over stored tokens.
# glr/c/splitting:            C in which any name may be a type. Most statements split the parse,
#                             and some, such as `f(x);`, have two parses to merge.

glr_workloads() {
    printf '%s\n' json/deterministic c/deterministic sql/deterministic c/splitting
}

with_type_names() {
    echo '%expect-rr 7'
    echo '%code { static Value either(Value a, Value b) { return NODE(a, b); } }'
    sed -e '/^    [:|]/ s/$/ %merge <either>/' "$1"
    echo 'specifiers: NAME { $$ = NODE($1, 0); } %merge <either>;'
}

glr_run() (
    language=$1 grammar=$HERE/grammar.y
    {
        echo '%glr-parser'
        case $2 in
        deterministic) cat "$BENCH/workloads/$language.y" ;;
        splitting) with_type_names "$BENCH/workloads/$language.y" ;;
        esac
    } >"$grammar"
    set -- $(contenders myyacc bison)
    for contender; do
        make_parser_program "$contender" "$grammar" "$language" tokens
    done
    race "$(made_text "$language")" "$@"
)
