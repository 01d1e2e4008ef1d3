# scale/*: our tools on an input, and on ten times as much.
#   scanner  C source from a file     token  one comment that fills the file     parser  SQL text
#   retreat  0.2 MB and 2 MB in which every longest match backs up from the end

scale_workloads() {
    printf '%s\n' scanner token retreat parser
}

# repeat_ten_times FILE
repeat_ten_times() {
    for copy in $(seq 10); do cat "$1"; done
}

# one_comment MEGABYTES
one_comment() {
    printf '/*'
    yes 'a long comment' | head -c "${1}000000"
    printf '*/'
}

# failing_matches BYTES: as many a's, and then as many bytes of unclosed comments.
failing_matches() {
    yes a | tr -d '\n' | head -c "$1"
    yes '/*' | head -c "$1"
}

scale_run() (
    if [ "$1" = parser ]; then
        contender=myyacc language=sql
        make_parser_program myyacc "$BENCH/workloads/sql.y" sql text
    else
        contender=mylex language=c
        [ "$1" != retreat ] || language=retreat
        make_scanner_program mylex $language -DFROM_FILE
    fi
    if [ "$1" = token ]; then
        one_comment "$MEGABYTES" >"$HERE/once"
        one_comment "${MEGABYTES}0" >"$HERE/tenfold"
    elif [ "$1" = retreat ]; then
        failing_matches 100000 >"$HERE/once"
        failing_matches 1000000 >"$HERE/tenfold"
    else
        cp "$(made_text $language)" "$HERE/once"
        repeat_ten_times "$HERE/once" >"$HERE/tenfold"
    fi
    for round in $(seq "$ROUNDS"); do
        for size in once tenfold; do
            cost=$("$WORK/measure" "$HERE/$contender/program" "$HERE/$size" 2>"$HERE/outcome") ||
                die "$WORKLOAD failed: $(cat "$HERE/outcome")"
            record run-s "$size" "$(cut -d ' ' -f 1 "$HERE/outcome")"
            [ "$1" = parser ] || record run-MB "$size" "${cost##* }"
        done
    done
    rm "$HERE/once" "$HERE/tenfold"
)
