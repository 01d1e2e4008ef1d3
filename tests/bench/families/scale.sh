# scale/*: our tools on an input, and on ten times as much.
#   scanner  C source from a file     token  one comment that fills the file     parser  SQL text

scale_workloads() {
    printf '%s\n' scanner token parser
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

scale_run() (
    if [ "$1" = parser ]; then
        contender=myyacc language=sql
        make_parser_program myyacc "$BENCH/workloads/sql.y" sql text
    else
        contender=mylex language=c
        make_scanner_program mylex c -DFROM_FILE
    fi
    if [ "$1" = token ]; then
        one_comment "$MEGABYTES" >"$HERE/once"
        one_comment "${MEGABYTES}0" >"$HERE/tenfold"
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
