# Parsers that are C++ classes. tests/differential/ compares their events with those of bison's.

. "$ROOT/tests/parsers/helpers.sh"

# build_class PROGRAM FLAG...: from PROGRAM.cc.
build_class() {
    program=$1
    shift
    c++ $SANITIZERS -I"$ROOT" -Wall -Wextra -Werror -o "$program" "$program.cc" "$@"
}

repeated() {
    awk -v count="$1" -v text="$2" 'BEGIN { while (count-- > 0) printf "%s", text }'
}

test_variants_work_with_shorthand_and_are_destroyed_once_whatever_throws() {
    myyacc -Dparse.assert -o class.cc "$PARSERS/class.y"
    for standard in c++98 c++17; do
        build_class class -std=$standard
        equal "$(./class '12;[1,23,[]]!!;(-4);(+);')" '3 18 -4 0 result 0, alive 0'
        equal "$(./class '1[2,;3;')" \
            "[syntax error, unexpected ';', expecting DIGIT or '[' or '('] 3 result 0, alive 0"
        equal "$(./class "$(repeated 30000 1);r7")" '30000 result 7, alive 0'
        equal "$(./class "[1,(-2)]!;1,2;$(repeated 300 1);" fragile)" 'result 0, alive 0, after faults'
    done
}

test_a_class_needs_neither_exceptions_nor_rtti() {
    myyacc -o class.cc "$PARSERS/class.y"
    build_class class -fno-exceptions -fno-rtti -Os
    equal "$(./class '[1,2];1,;3;r1')" "3 [syntax error, unexpected ',', expecting ';'] 3 result 1, alive 0"
}

# generates FILES DECLARATIONS OPTION...: as bison, in a folder of its own.
generates() {
    expected=$1
    rm -rf run && mkdir -p run/out
    printf '%s\n%%%%\ns: ;\n' "$2" >run/g.y
    shift 2
    (cd run && "$BUILD/libexec/mylex-myyacc/bison" "$@" g.y)
    equal "$(cd run && find . -type f ! -name g.y | sed 's/^..//' | sort | xargs)" "$expected"
}

test_a_class_has_the_files_that_bison_gives_it() {
    generates g.tab.cc '%language "c++" %locations'
    generates 'g.tab.c g.tab.h stack.hh' '%skeleton "lalr1.cc"' -d
    generates 'g.tab.cc g.tab.hh location.hh position.hh' '%glr-parser %locations' -d -L c++
    generates 'out/location.hh out/p.cpp out/p.hpp out/position.hh out/stack.hh' \
        '%locations %require "3.0"' -S lalr1.cc -d -o out/p.cpp
    generates 'g.tab.cc g.tab.hh location.hh' '%language "c++" %locations %require "3.2"' -d
    generates 'g.tab.cc g.tab.hh' '%locations %require "3.2" %define api.location.file none' -d -Lc++
    generates 'g.tab.cc g.tab.hh stack.hh' '%locations %define api.location.type {int}' -d -Lc++
    generates 'g.tab.cc out/at.hh' \
        '%locations %define api.location.file "out/at.hh" %define api.location.include {<at.hh>}' -Lc++
    contains run/g.tab.cc '#include <at.hh>'
}

test_two_classes_share_their_locations() {
    cat >a.y <<'END'
%language "c++" %locations %header
%define namespace "::one::two" %define parser_class_name "Reader" %define filename_type "const char"
%code { static int yylex(int *, one::two::location *at) { at->columns(3); return 0; } }
%%
s: 'a';
%%
void one::two::Reader::error(const location_type &at, const std::string &) { std::cout << at << ' '; }
END
    cat >b.y <<'END'
%language "c++" %locations %define api.prefix {other} %define api.value.type {std::string}
%code requires { #include "location.hh" }
%define api.location.type {one::two::location}
%parse-param {int (*twice)(int)} {int count}
%code {
#undef YYRHSLOC
#define YYRHSLOC(Rhs, K) ((Rhs)[K].location)
static int otherlex(std::string *text, one::two::location *at) { *text = "x"; at->step(); at->lines(); return at->end.line < 4 ? 'b' : 0; }
}
%%
s: 'b' 'b' { std::cout << $1 + $2 << @$ << ' ' << twice(count) << (@1 == @2) << (@1 != @2); };
%%
void other::parser::error(const location_type &, const std::string &) { }
END
    myyacc -Wno-deprecated -o a.cc a.y
    myyacc -o b.cc b.y
    printf '#include "a.hh"\n#include "b.cc"\nstatic int twice(int n) { return 2 * n; }\n' >both.cc
    echo 'int main() { one::two::Reader()(); return other::parser(twice, 21)(); }' >>both.cc
    build_class both a.cc
    equal "$(./both)" '1.1-3 xx1.1-3.0 4201'
}

test_a_glr_class_reports_what_is_thrown_and_leaks_nothing() {
    cat >g.y <<'END'
%skeleton "glr.cc" %glr-parser %locations %expect-rr 1
%union { int *number; }
%param {const char *&input}
%code {
static int alive;
static int *made() { alive++; return new int(1); }
static void lost(int *number) { alive--; delete number; }
static int yylex(yy::parser::value_type *value, yy::location *at, const char *&input)
{
    if (*input == '!')
        throw 1;
    if (*input == '?')
        throw yy::parser::syntax_error(*at, input++);
    if (*input == 'n')
        value->number = made();
    return *input ? *input++ : 0;
}
}
%token <number> 'n'
%nterm <number> a b
%destructor { lost($$); } <number>
%%
s: %empty | s t;
t: a 'n' 'a' { lost($1); lost($2); } | b 'n' 'b' { lost($1); lost($2); }
 | 'e' { throw syntax_error(@1, "e"); } | error ';';
a: 'n' { $$ = $1; };
b: 'n' { if (yychar != YYEOF && *input == 't') throw 2; $$ = $1; };
%%
void yy::parser::error(const location_type &, const std::string &message) { std::cout << message << ' '; }
int main(int, char **argv)
{
    const char *input = argv[1];
    try { std::cout << yy::parser(input).parse(); } catch (int thrown) { std::cout << "caught " << thrown; }
    std::cout << ", alive " << alive;
}
END
    myyacc -o g.cc g.y
    build_class g
    equal "$(./g 'nnannb')" '0, alive 0'
    equal "$(./g 'e;nnan?;')" 'e ?; 0, alive 0'
    equal "$(./g 'nn!')" 'caught 1, alive 0'
    equal "$(./g 'nnbt')" 'caught 2, alive 0'
}

test_glr_parser_with_a_deterministic_skeleton_only_expects_conflicts() {
    cat >g.y <<'END'
%skeleton "lalr1.cc" %glr-parser %expect 0 %expect-rr 1
%define api.value.type variant
%code { static int yylex(yy::parser::value_type *) { static int count; return count++ ? 0 : 'x'; } }
%%
s: a { std::cout << 'a'; } | b { std::cout << 'b'; };
a: 'x' %expect-rr 1;
b: 'x';
%%
void yy::parser::error(const std::string &message) { std::cout << message; }
int main() { return yy::parser()(); }
END
    myyacc -Werror -o g.cc g.y
    build_class g
    equal "$(./g)" a
    sed 's/%expect 0 %expect-rr 1/%expect-rr 2/' g.y >wrong.y
    fails myyacc wrong.y
    contains stderr 'reduce/reduce conflicts: 1 found, 2 expected'
}

test_a_class_leaves_common_names_to_the_grammar_and_prints_symbols_for_it() {
    cat >g.y <<'END'
%language "c++" %locations %define parse.trace %define parse.lac full %define parse.error detailed
%define api.namespace {own} %define api.value.type variant %parse-param {int name_type}
%code requires {
#include <iostream>
#include <vector>
#define result 1
#define equal 2
#define front 3
namespace own { enum { size_t, malloc, free }; }
}
%code { static int yylex(own::parser::value_type *, own::location *) { return 0; } }
%nterm <int> n
%printer { yyo << $$; } n
%%
s: n { set_debug_level(1); YY_SYMBOL_PRINT("top", yystack_[0]); YY_SYMBOL_PRINT("next", yyla); set_debug_level(0); };
n: { $$ = name_type + result + equal + front; };
%%
void own::parser::error(const location_type &, const std::string &) { }
int main() { return own::parser(4)(); }
END
    myyacc -o g.cc g.y
    build_class g
    equal "$(./g 2>&1 | xargs)" 'top nterm n (1.1: 10) next empty symbol'
}

test_settings_that_a_class_cannot_have_are_refused() {
    while IFS='|' read -r declarations message; do
        printf '%%language "c++"\n%s\n%%%%\ns: ; t: ;\n' "$declarations" >g.y
        fails myyacc g.y
        contains stderr "$message"
    done <<'END'
%define api.pure|g.y:2:1: error: api.pure is for parsers in C
%define api.token.constructor|g.y:2:1: error: api.token.constructor needs api.value.type variant
%glr-parser %define api.value.type variant|cannot be 'variant' in a GLR parser
%define api.namespace {a::}|g.y:2:1: error: the namespace ends in '::'
%union name { int i; }|g.y:2:8: error: the union of a C++ parser is its value_type
%start s t|a C++ parser can have only one
END
    printf '%%%%\ns: ;\n' >g.y
    fails myyacc -L c++ --shared-runtime g.y
    contains stderr '--shared-runtime is for parsers in C'
}

test_automove_warns_of_a_value_that_is_moved_twice() {
    printf '%%define api.value.type variant %%define api.value.automove\n%%type <int> s\n%%%%\n' >g.y
    printf 's: { $$ = 1; } | s s { $$ = $1 + $2 + $1; };\n' >>g.y
    succeeds myyacc -L c++ g.y
    contains stderr 'g.y:4:39: warning: multiple occurrences of $1 with api.value.automove'
}
