# Building and timing, for every family. WORKLOAD is the one being run, and HERE its folder.

die() {
    echo "bench: $*" >&2
    exit 1
}

# contenders OURS PEER...: those that take part.
contenders() {
    if [ "$PEERS" = no ]; then echo "$1"; else echo "$@"; fi
}

# record MEASURE CONTENDER VALUE: one sample, for report.awk.
record() {
    echo "$WORKLOAD $*" >>"$RESULTS"
}

# compile OUTPUT ARGUMENT...: runs the compiler, unless the preprocessed sources are as before.
compile() (
    output=$1
    shift
    set -- $BENCH_CFLAGS -DNDEBUG -I"$BENCH/drivers" -I"${output%/*}" "$@"
    sum=$({ echo "$CC $*"; $CC -E "$@"; } | cksum)
    [ -f "$output" ] && [ "$sum" = "$(cat "$output.sum")" ] && exit
    $CC -o "$output" "$@"
    echo "$sum" >"$output.sum"
)

# copy_driver DRIVER FLAGS FOLDER: each is compiled once in a run.
copy_driver() (
    object="$WORK/drivers/$1$2.o"
    [ -f "$object" ] || $CC $BENCH_CFLAGS $2 -c -o "$object" "$BENCH/drivers/$1.c"
    cp "$object" "$3/$1.o"
)

# link_program FOLDER FLAGS DRIVER...: joins FOLDER's objects and the drivers into FOLDER/program.
link_program() (
    folder=$1 flags=$2
    shift 2
    for driver in harness "$@"; do
        copy_driver "$driver" "$flags" "$folder"
    done
    $CC $BENCH_CFLAGS -o "$folder/program" "$folder"/*.o
)

# object_kilobytes OBJECT: its code and data.
object_kilobytes() {
    size "$1" | awk 'NR == 2 { print ($1 + $2) / 1024 }'
}

# race INPUT CONTENDER...: runs their programs in turn, ROUNDS times. All must give one result.
race() (
    input=$1 expected=
    shift
    bytes=$(wc -c <"$input")
    for round in $(seq "$ROUNDS"); do
        for contender; do
            outcome=$("$HERE/$contender/program" "$input") || die "$WORKLOAD: $contender failed"
            [ "${outcome#* }" = "${expected:=${outcome#* }}" ] ||
                die "$WORKLOAD: $1 and $contender give different results"
            record MB/s "$contender" "$(awk "BEGIN { print $bytes / 1e6 / ${outcome% *} }")"
        done
    done
)
