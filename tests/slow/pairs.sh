# Every form of pair, under both compilers, with each allocation failing in turn.

. "$ROOT/tests/pairs/helpers.sh"

# form GRAMMAR DIRECTIVES FLAGS MORE: for the search for leaks, MORE says how errors are handled.
form() {
    generate "$1" "%define parse.error detailed $2"
    link main clang++ -xc++ $STRICT $3
    works
    generate "$1" "$2 $4"
    leaks_nothing 90 g++ -xc++ $3
}

EXPLAINS='%define parse.error explained'

test_c_compiled_as_cxx() { form sums.y '' '' "$REPAIRS_NUMBERS"; }
test_glr_compiled_as_cxx() { form sums.y %glr-parser '' "$EXPLAINS"; }
test_a_class_with_a_union() { form sums.y '%language "c++"' -DCLASS "$REPAIRS_NUMBERS"; }
test_a_glr_class() { form sums.y '%language "c++" %glr-parser' -DCLASS "$EXPLAINS"; }
test_a_class_with_variants() { form objects.y '%define parse.assert' -DVARIANTS "$REPAIRS_OBJECTS"; }
test_a_class_that_takes_symbols() { form objects.y '%define api.token.constructor' -DSYMBOLS ''; }

test_each_back_end_optimised() {
    for backend in code tables; do
        LEX=--backend=$backend YACC=--backend=$backend
        generate sums.y '%define parse.error detailed'
        link main gcc -O2 $STRICT
        works
    done
    leaks_nothing 60 clang -O1
}

test_cxx_without_exceptions() {
    generate objects.y '%define parse.error detailed %define api.token.constructor'
    link main g++ -xc++ -fno-exceptions -DSYMBOLS $STRICT
    works
}
