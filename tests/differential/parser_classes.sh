# Random C++ parsers go through the same events as bison's, exceptions included, and leave no object
# alive.

. "$ROOT/tests/differential/helpers.sh"

# observe NAME GENERATOR...: writes the log NAME.
observe() {
    name=$1
    shift
    "$@" -Wnone -o "$name.cc" class.y
    c++ $SANITIZERS -w -I"$ROOT" ${DEFINES-} -o "$name-parser" "$name.cc"
    timeout 60 "./$name-parser" <sentences 2>"$name" || fail "$name-parser: status $?"
}

class() {
    "$BUILD/tests/random_parser" "$@" impure usual-stack few-tokens
    fill_template class.y.in
    grep -q UNIONS declarations || sed -i 's/<value>/<Object>/g' class.y
    (SANITIZERS= && observe expected bison)
    contains expected 'objects are alive'
    observe actual myyacc
    agree expected actual 'the class'
    [ -z "${SEED_COUNT-}" ] && return
    (DEFINES=-DYYSMALL=1 && observe small myyacc)
    agree expected small 'the class as small code'
}

test_a_class_with_a_union_parses_as_in_bison() { for_each_seed 1 class class-with-union; }
test_a_class_with_variants_parses_as_in_bison() { for_each_seed 1 class class-with-variants traces; }
slow_test_a_class_with_whole_symbols_parses_as_in_bison() {
    for_each_seed 2 class class-with-symbols locations no-traces
}
