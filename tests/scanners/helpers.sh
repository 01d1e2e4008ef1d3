# For the tests of generated scanners. Each runs on both back ends.

# scanner [OPTION...] <<SPECIFICATION: makes the programs ./code and ./tables, with $FLAGS.
scanner() {
    cat >spec.l
    for backend in code tables; do
        mylex --backend=$backend "$@" -o $backend.c spec.l
        compile $backend -I"$ROOT/tests/scanners" -I"$BUILD/include" ${FLAGS-} $backend.c
    done
}

# gives INPUT OUTPUT: both are formats for printf.
gives() {
    printf "$1" >input
    printf "$2" >expected
    for backend in code tables; do
        timeout 60 ./$backend <input >actual
        cmp -s actual expected || fail "$backend: expected '$(cat expected)', got '$(cat actual)'"
    done
}

# dies INPUT MESSAGE
dies() {
    printf "$1" >input
    for backend in code tables; do
        exits 2 ./$backend <input
        contains stderr "$2"
    done
}

# always_gives INPUT OUTPUT: however chunks.h cuts the input up.
always_gives() {
    for CHUNK in 1 2 3 8192; do
        export CHUNK
        gives "$@"
    done
}
