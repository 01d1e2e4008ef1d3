# generate/grammar, generate/scanner: the cost of generating and of compiling one specification.
#
# GRAMMAR and SCANNER name outside files. GRAMMAR_CC and SCANNER_CC are the commands, with their
# include paths, that compile the output; without one, only generation is measured.

generate_workloads() {
    echo grammar
    echo scanner
}

# run_generator CONTENDER SPECIFICATION: prints what `measure` does.
run_generator() (
    folder=$HERE/$1 spec=$2
    mkdir -p "$folder"
    case $1 in
    myyacc) set -- "$MYYACC" ${MYYACC_FLAGS-} -d ;;
    mylex) set -- "$MYLEX" ${MYLEX_FLAGS-} ;;
    bison) set -- bison -d ;;
    flex*) set -- flex -8 ${1#flex} ;;
    esac
    name=${spec##*/}
    "$WORK/measure" "$@" -o "$folder/${name%.*}.c" "$spec" 2>"$folder/log"
)

# measure_generation SPECIFICATION CONTENDER...
measure_generation() (
    spec=$1
    shift
    for round in $(seq "$ROUNDS"); do
        for contender; do
            cost=$(run_generator "$contender" "$spec") || die "$(cat "$HERE/$contender/log")"
            echo "$cost" | {
                read -r elapsed cpu megabytes
                record generate-s "$contender" "$elapsed"
                record generate-cpu-s "$contender" "$cpu"
                record generate-MB "$contender" "$megabytes"
            }
        done
    done
)

# measure_compilation SPECIFICATION COMPILER CONTENDER: once only, since it is slow and steady.
measure_compilation() (
    name=${1##*/} folder=$HERE/$3
    contender=$3
    set -- $2 $BENCH_CFLAGS -w -I"$folder" -I"$(dirname "$1")" -I"$BENCH/drivers" -I"$HERE" \
        -c -o "$folder/output.o" "$folder/${name%.*}.c"
    cost=$("$WORK/measure" "$@") || die "$WORKLOAD: $contender's output did not compile"
    record compile-s "$contender" "$(echo "$cost" | cut -d ' ' -f 2)"
    record object-kB "$contender" "$(object_kilobytes "$folder/output.o")"
    "$@" -Os
    record small-kB "$contender" "$(object_kilobytes "$folder/output.o")"
)

generate_run() (
    if [ "$1" = grammar ]; then
        spec=${GRAMMAR-} compiler=${GRAMMAR_CC-} own=$BENCH/workloads/sql.y
        set -- $(contenders myyacc bison)
    else
        spec=${SCANNER-} compiler=${SCANNER_CC-} own=$BENCH/workloads/sql.l
        set -- $(contenders mylex flex)
    fi
    rm -rf "${HERE:?}"/*
    if [ -z "$spec" ]; then
        spec=$own compiler=$CC
        "$MYYACC" --defines="$HERE/tokens.h" -o /dev/null "$BENCH/workloads/sql.y"
    fi
    record subject - "${spec##*/}"
    measure_generation "$spec" "$@"
    [ -n "$compiler" ] || exit 0
    # flex has no full tables for a scanner that uses REJECT.
    if [ "${2-}" = flex ] && run_generator flex-Cf "$spec" >/dev/null; then
        set -- "$@" flex-Cf
    fi
    for contender; do
        measure_compilation "$spec" "$compiler" "$contender"
    done
)
