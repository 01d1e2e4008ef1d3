# Explained errors on many random grammars, and under strict compilers.

. "$ROOT/tests/differential/helpers.sh"
. "$ROOT/tests/parsers/helpers.sh"

test_many_random_grammars_expect_exactly() {
    FIRST_SEED=100 SEED_COUNT=20 "$ROOT/tests/run" tests/differential/expected.sh
}

test_every_kind_of_parser_compiles_cleanly() {
    for kind in '' '%locations %define api.push-pull both %define api.pure full' \
        '%glr-parser %locations' '%define parse.lac full %define api.token.raw %debug'; do
        cat >g.y <<END
%define parse.error explained $kind
%token NAME IF OPEN "(" CLOSE ")"
%fallback NAME IF
%code {
#if YYPURE
int yylex(YYSTYPE *, YYLTYPE *);
void yyerror(YYLTYPE *, const char *);
#else
int yylex(void);
void yyerror(const char *);
#endif
}
%%
all: %empty | all NAME | all IF "(" all ")" | all error ")";
END
        myyacc -Werror -o g.c g.y
        compiles_cleanly g.c
    done
}

test_a_glr_class_explains() {
    cat >g.yy <<'END'
%skeleton "glr.cc"
%glr-parser
%define parse.error explained
%locations
%code { static int yylex(int *, yy::location *); }
%%
s: a '(' 'x' 'y' ')' | b '(' 'x' ')'; a: ; b: ;
%%
static const char *next = "(x";
static int yylex(int *, yy::location *place) { place->step(), place->columns(); return *next++; }
void yy::parser::error(const location &, const std::string &message) { std::cout << message; }
int main() { return yy::parser().parse(); }
END
    myyacc -Wnone -o g.cc g.yy
    g++ -Wall -Wextra -Werror -o parser g.cc
    fails ./parser
    equal "$(cat stdout)" "unexpected end of file, expected 'y' or ')'; the '(' at 1:1 is still open"
}

test_two_parsers_link_as_cxx() {
    for name in one two; do
        cat >$name.y <<END
%define api.prefix {$name}
%define parse.error explained
$([ $name = one ] || echo '%token A B C %glr-parser')
%code { static int ${name}lex() { return 0; } static void ${name}error(const char *) {} }
%%
s: 'a';
END
        myyacc -o $name.cc $name.y
    done
    echo 'int oneparse(), twoparse(); int main() { return oneparse() + twoparse(); }' >main.cc
    g++ -O1 -flto -Wodr -Werror -o both main.cc one.cc two.cc
    exits 2 ./both
    for type in $(sed -n 's/^struct \(yy[a-z_]*\) {$/\1/p' one.cc two.cc); do
        contains two.cc "#define $type ${type}_of_two"
    done
}
