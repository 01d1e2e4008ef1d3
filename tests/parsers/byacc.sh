# Called as byacc, or with --byacc, myyacc reads and writes as byacc does.

. "$ROOT/tests/parsers/helpers.sh"

ours() { "$(myyacc --print-compat-dir)/byacc" "$@"; }

tokens_of() { grep -E '^#define [A-Za-z_0-9]+ [0-9]+$' "$1" | grep -v _IS_DECLARED | sort; }

# agrees OPTIONS ARGUMENT...: g.y has the same tokens, globals and output with byacc itself.
agrees() {
    options=$1
    shift
    for tool in byacc ours; do
        $tool $options -d -o $tool.c g.y
        $CC -w -c $tool.c
        $CC -o $tool $tool.o
        { tokens_of $tool.h; nm -g --defined-only $tool.o | cut -d' ' -f3; ./$tool "$@"; } >$tool.log
    done
    same ours.log <byacc.log
}

test_the_last_section_comes_before_the_actions_and_sees_the_globals() {
    cat >g.y <<'END'
%destructor { drop($$); } <n>
%union { int n; }
%token <n> N
%type <n> s part same
%%
s: part same { $$ = $1 + $2; show(strdup(TITLE), ++count); };
part: { give(7); };
same: N;
%%
#include <stdio.h>
#define TITLE "title"
static int count, reads;
static void show(char *s, double n) { printf("%s %g\n", s, n); }
static void drop(double n) { printf("drop %g\n", n); }
static void give(int n) { yyval.n = n; }
int yylex(void) { printf("read %d %d\n", yychar, yyerrflag); yylval.n = 30; return reads++ ? -1 : N; }
void yyerror(const char *s) { puts(s); }
int main(void) {
    int result = yyparse();
    printf("%d %d %d %d %d %s\n", result, yyval.n, YYERRCODE, YYEMPTY, YYMAXTOKEN, YYPREFIX);
#if defined YYBYACC && !defined YYBISON
    puts("byacc");
#endif
}
END
    agrees ''
    contains ours.log '0 37 256 -1 257 yy'
    agrees '-p zz'
    contains ours.log zzerrflag
}

test_errors_are_found_and_recovered_from_as_by_byacc() {
    cat >g.y <<'END'
%left '+'
%%
s: | s i;
i: 'a' { printf("a%d,%d ", yychar, yyerrflag); }
 | 'E' { YYERROR; } | 'R' { YYREJECT; } | 'Q' { quiet(); }
 | 'G' 'x' 'w' { YYERROR; } | 'G' error 'z' { printf("inner "); }
 | '[' error { printf("once "); } ']'
 | '(' e ')' | error ';' { printf("outer "); };
e: 'n' { printf("n "); } | 'n' 'n' | e '+' e { printf("sum%d ", yychar); };
%%
#include <stdio.h>
static const char *in;
static void quiet(void) { yyerrflag = 2; }
int yylex(void) { return *in ? *in++ : 0; }
void yyerror(const char *s) { printf("[%s] ", s); }
int main(int argc, char **argv) {
    while ((in = *++argv)) {
        int result = yyparse();
        printf("-> %d, %d errors, left '%s'\n", result, yynerrs, in);
    }
}
END
    agrees '' a 'E;aa' Gxwz '!!;aa' '!' aRa '[xyz]a' '(n+n+n)' '(n!;a' 'Q!;a!;' 'Qaa!;'
    mv ours.log code.log
    ours --backend=tables -o tables.c g.y
    compile tables -w tables.c
    equal "$(./tables '[xyz]a' Gxwz)" "$(./byacc '[xyz]a' Gxwz)"
}

test_tokens_get_their_codes_and_old_forms_are_read_as_by_byacc() {
    cat >g.y <<'END'
%IDENT "old"
%type <n> LATE
%union { int n; char *s; }
\left Z '+'
%Token A, B 300, C Z D "dd" E 259
%token <s> TWICE 400
%token <n> TWICE 401 a$b
%right Z
%token "long\
er" '<='
%token LATE
%expect 5
\\
s: A "+" '+' "lit" "<=" UNDECLARED %prec NEW = { } | TWICE { int n = $1; } | "dd" D;
\\
int yylex(void) { return 0; }
void yyerror(const char *s) {}
int main(void) { return 0; }
END
    agrees ''
    succeeds ours g.y
    contains stderr "symbol 'UNDECLARED' is not declared and has no rules, so it is a token"
    contains stderr 'this replaces the earlier precedence of Z'
    lacks stderr deprecated
    contains ours.h '#define LATE 257'
    agrees -s
    lacks ours.h '#define dd'
}

test_a_pure_parser_has_the_calls_of_byacc() {
    cat >g.y <<'END'
%{
#include <stdio.h>
%}
%parse-param { int *count, const char *name }
%lex-param { int *count }
%%
s: 'a' 'b' { printf("%d-%d\n", @$.first_line, @$.last_line); } 'z';
%%
int YYLEX_DECL() { yylloc->first_line = yylloc->last_line = *yylval = ++*count; return 96 + *count; }
void YYERROR_DECL() { printf("%s at %d of %d\n", s, loc->first_line, *count); }
int main(void) { int count = 0; return yyparse(&count, 0) != 1; }
END
    agrees '-P -L'
    contains ours.log 'syntax error at 3 of 3'
}

test_macros_may_add_a_parameter() {
    cat >g.y <<'END'
%{
#include <stdio.h>
#define YYPARSE_PARAM text
#define YYLEX_PARAM text
#define YYSTACKSIZE 500
%}
%%
s: 'a' s | 'b' { puts(text); };
%%
int yylex(void *text) { static int i; return i < 3 ? ((char *)text)[i++] : 'a'; }
void yyerror(const char *s) {}
int main(void) { printf("%d\n", yyparse("ab")); printf("%d\n", yyparse("")); }
END
    agrees ''
    contains ours.log ab
}

test_the_header_leaves_old_programs_their_own_declarations() {
    printf '%%token A\n%%%%\ns: A;\n' >g.y
    myyacc --byacc -d g.y
    printf '#include "y.tab.h"\nchar *yylval; long yyparse(); typedef char YYSTYPE[A];\n' >user.c
    $CC -c user.c
    { printf '%%{\n#include "y.tab.h"\nvoid yyerror(const char *);\n%%}\n'; cat g.y; } >h.y
    ours -t -L -o h.c g.y
    ours h.y
    compiles_cleanly y.tab.c
}

test_options_name_the_files_that_byacc_writes() {
    printf '%%%%\ns: ;\n' >g.y
    for options in '-dvg' '-dv -o p.cc' '-dvri -o p.c' '-ri -b q' '-y -H t.h' '--defines t.h'; do
        mkdir theirs ours
        (cd theirs && byacc $options ../g.y)
        (cd ours && ours $options ../g.y)
        equal "$(ls ours)" "$(ls theirs)"
        rm -r theirs ours
    done
    ours -ri g.y
    printf '#include "y.tab.i"\nint yylex(void) { return 0; }\nvoid yyerror(const char *s) {}\n' >main.c
    echo 'int main(void) { return yyparse() + yyerrflag + yyval; }' >>main.c
    compile main -w main.c y.code.c y.tab.c
    ./main
}

test_each_kind_of_conflict_is_expected_by_itself() {
    rules='%%
s: s s | a | b; a: "x"; b: "x";'
    printf '%s\n' '%expect 2' "$rules" >g.y
    fails ours g.y
    printf '%s\n' '%expect 1' "$rules" >g.y
    succeeds ours g.y
    contains stderr 'reduce/reduce conflict'
    printf '%s\n' '%expect 1 %expect-rr 2' "$rules" >g.y
    succeeds ours g.y
    lacks stderr 'reduce conflict'
}

test_what_byacc_lacks_is_refused() {
    printf '%%glr-parser\n%%%%\ns: ;\n' >g.y
    fails ours g.y
    contains stderr '%glr-parser is not available in the manner of byacc'
    fails ours -B g.y
    fails myyacc --bya g.y
    contains stderr '--byacc cannot be shortened'
}

test_global_locations_compile_without_warnings() {
    printf '%s\n' '%locations' '%{' 'int yylex(void);' '%}' '%code {' \
        'void yyerror(YYLTYPE *, const char *);' '}' '%%' 's: ;' >g.y
    ours -o g.c g.y
    $CC -Wall -Wextra -Werror -c g.c
}
