# Every form of pair, under both compilers, with each allocation failing in turn.

. "$ROOT/tests/pairs/helpers.sh"

# form GRAMMAR DIRECTIVES FLAGS MORE: for the search for leaks, MORE says how errors are handled.
form() {
    generate "$1" "%define parse.error detailed $2"
    link main clang++ -xc++ $STRICT $3
    works
    generate "$1" "$2 $4"
    leaks_nothing 60 g++ -xc++ $3
}

EXPLAINS='%define parse.error explained'

test_c_compiled_as_cxx() { form sums.y '' '' "$REPAIRS_NUMBERS"; }
test_glr_compiled_as_cxx() { form sums.y %glr-parser '' "$EXPLAINS"; }
test_a_class_with_a_union() { form sums.y '%language "c++"' -DCLASS "$REPAIRS_NUMBERS"; }
test_a_glr_class() { form sums.y '%language "c++" %glr-parser' -DCLASS "$EXPLAINS"; }
test_a_class_with_variants() { form objects.y '%define parse.assert' -DVARIANTS "$REPAIRS_OBJECTS"; }
test_a_class_that_takes_symbols() {
    form objects.y '%define api.token.constructor' -DSYMBOLS "$REPAIRS_OBJECTS"
}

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

test_two_classes_with_prefixes_and_a_handler_share_a_program() {
    for name in one two; do
        cat >$name.yy <<END
%scanner "${name}_scanner.hh"
%language "c++"
%define api.prefix {$name}
%define api.namespace {outer::$name}
%define api.value.type variant
%define api.token.constructor
%define api.token.raw
%define parse.error.handler {collect}
%parse-param {Log &log} {const std::string word}
%code requires {
#include <sstream>
namespace outer { namespace $name { typedef std::ostringstream Log; } }
}
%token WORD
%%
all: %empty | all WORD { log << @2 << ' '; };
%%
static void collect(const yydiagnostic_t *about, std::ostream &log, const std::string &word)
{
    log << about->first_column << ": " << about->message << ", not " << word << ' ';
}
END
        cat >${name}_scanner.ll <<END
%option parser="$name.hh" prefix="$name"
%%
[a-z]+ {
    if (word != yytext)
        throw outer::$name::parser::syntax_error(*yylloc, yytext);
    return outer::$name::parser::make_WORD(*yylloc);
}
" "
END
        myyacc -o $name.cc $name.yy
        mylex -o ${name}_scanner.cc ${name}_scanner.ll
    done
    cat >main.cc <<'END'
#include "one.hh"
#include "two.hh"
int main()
{
    std::ostringstream log;
    std::cout << oneread_text("ab ab", 5, "first", log, "ab");
    std::cout << outer::two::tworead_text("c d", 3, "second", log, "c") << ' ';
    std::cout << log.str() << '\n';
}
END
    g++ -std=c++98 $STRICT -o both main.cc one.cc two.cc one_scanner.cc two_scanner.cc
    equal "$(./both)" '01 first:1.1-2 first:1.4-5 second:1.1 3: d, not c '
}

test_a_glr_pair_works_from_the_shared_runtime() {
    LEX='--shared-runtime --backend=tables' YACC=--shared-runtime
    generate sums.y '%define parse.error detailed %glr-parser'
    link main clang $STRICT -I"$BUILD/include"
    works
}
