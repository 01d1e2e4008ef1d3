# How the two files of a pair are declared, and what is refused.

. "$ROOT/tests/pairs/helpers.sh"

test_two_pairs_share_a_program_and_a_handler_gets_the_parameters() {
    cat >a.y <<'END'
%scanner "a_scanner.h"
%define api.prefix {a_}
%define parse.error.handler {collect}
%parse-param {char log[]} {const Limit limit}
%start word pair
%{
#include "limit.h"
%}
%%
word: 'w';
pair: word word { yyerror_at(yyscanner, &@$, "a pair in %s", @$.filename); };
%%
static void collect(const yydiagnostic_t *about, char *log, const Limit limit)
{
    sprintf(log + strlen(log), "%s:%d-%d %s (%d)\n%s", about->filename, about->first_column,
            about->last_column, about->message, limit[0], about->excerpt);
}
END
    cat >a_scanner.l <<'END'
%option parser="a.h" prefix="a_"
%{
#include "limit.h"
static int token(void) { return A_UNDEF ? 'w' : 0; }
%}
%%
w+ { if (yyleng > limit[0]) yyerror_at(yyscanner, yylloc, "long"); return token(); }
" "
END
    cat >b.y <<'END'
%scanner "b_scanner.h"
%name-prefix "b_"
%define parse.error custom
%code requires { typedef struct { int first_line, first_column, last_line, last_column; } Place; }
%define api.location.type {Place}
%%
all: %empty | 'b' | error;
%%
static int yyreport_syntax_error(const yypcontext_t *context, yyscan_t scanner)
{
    (void)scanner;
    return printf("custom at %d\n", yypcontext_location(context)->first_column) < 0;
}
END
    printf '%%option parser="b.h" prefix="b_"\n%%%%\nb return *yytext;\n' >b_scanner.l
    printf '#include <string.h>\n#define Limit limits\ntypedef int limits[1];\n' >limit.h
    cat >main.c <<'END'
#include "limit.h"
#include "a_scanner.h"
#include "b_scanner.h"
int main(void)
{
    char log[999] = "";
    const Limit limit = {2};
    printf("%d", a_read_text("w", 1, "one", log, limit));
    printf("%d", a_read_text_word("www", 3, "two", log, limit));
    printf("%d\n", a_read_text_pair("w w!", 3, NULL, log, limit));
    printf("%d\n%s", b_read_text("bb", 2, "b"), log);
    return b_read_text(NULL, 0, "b");
}
END
    for name in a b; do
        myyacc -Wno-deprecated -o $name.c $name.y
        mylex -t ${name}_scanner.l >${name}_scanner.c
    done
    for compiler in "gcc -std=c89 -Wno-overlength-strings" "g++ -xc++ -flto"; do
        $compiler $STRICT -o both main.c a.c a_scanner.c b.c b_scanner.c
        succeeds ./both
        same stdout <<'END'
011
custom at 2
1
two:1-4 long (2)
    1 | www
      | ^~~
<input>:1-4 a pair in <input> (2)
    1 | w w
      | ^~~
END
    done
}

test_an_exception_releases_everything_and_goes_on() {
    cat >p.y <<'END'
%scanner "s.h"
%define api.value.type {char *}
%define parse.error.handler {give_up}
%token WORD
%destructor { delete[] $$; } WORD words
%%
words: WORD | WORD words { delete[] $2; $$ = $1; } | WORD '!' { throw 1; };
%%
#include <string.h>
static void give_up(const yydiagnostic_t *) { throw 3; }
int main(int, char **texts)
{
    while (*++texts) {
        try {
            printf("%d", yyread_text(*texts, strlen(*texts), "in"));
        } catch (int thrown) {
            printf("[%d]", thrown);
        }
    }
}
END
    cat >s.l <<'END'
%option parser="p.h"
%%
w   { *yylval = new char[1]; return WORD; }
"?" throw 2;
.   return *yytext;
END
    myyacc -o p.c p.y
    mylex -o s.c s.l
    g++ -xc++ -fsanitize=address -o thrower p.c s.c
    succeeds ./thrower 'www!' 'www?' 'www.' '.'
    equal "$(cat stdout)" '[1][2][3][3]'
}

# mismatch DIRECTIVES OPTIONS FILE MESSAGE: that is the compiler's only error.
mismatch() {
    rm -f p.h s.h
    printf '%s\n%%%%\nall: %%empty;\n' "$1" >p.y
    printf '%%option %s\n%%{\n#include "p.h"\n%%}\n%%%%\n. return 1;\n' "$2" >s.l
    myyacc -d -o p.c p.y
    mylex -o s.c s.l
    fails $CC -fsyntax-only "$3"
    grep ': error: ' stderr >errors
    contains errors "$4"
    equal "$(grep -vc '#error' errors)" 0
}

test_files_that_do_not_fit_say_so() {
    mismatch '%scanner "s.h"' noyywrap p.c 'p.y:1:2: error: #error "s.h is missing, or is not'
    mismatch '%scanner "s.h"' 'noyywrap header-file="s.h"' p.c 'a scanner with %option parser and'
    mismatch '%scanner "s.h"' noyywrap s.c 'its scanner needs %option parser'
    mismatch '' 'parser="p.h"' s.c 'is not the header of a grammar with %scanner'
    contains errors 's.l:1:'
    mismatch '%scanner "s.h" %define api.prefix {zz}' 'parser="p.h"' s.c 'and the prefix yy"'
    mismatch '%scanner "s.h" %define api.prefix {zz}' 'parser="p.h"' p.c 'and the prefix zz"'
}

grammar_is_refused() {
    printf '%s\n%%%%\nall: %%empty;\n' "$1" >p.y
    fails myyacc p.y
    contains stderr "p.y:1:$2"
}

scanner_is_refused() {
    printf "%%option parser=\"p.h\" $1\n%%%%\n" >s.l
    fails mylex s.l
    contains stderr "s.l:1:9: error: %option parser $2"
}

test_what_cannot_work_is_refused() {
    with='%scanner "s.h"'
    grammar_is_refused '%scanner ""' "1: error: %scanner takes the name of the scanner's header"
    grammar_is_refused "$with %define api.pure false" '16: error: api.pure cannot be false'
    grammar_is_refused "$with %define api.push-pull both" "16: error: api.push-pull can only be 'pull'"
    grammar_is_refused "$with %param {yyscan_t s}" '24: error: %scanner passes the scanner itself'
    grammar_is_refused "$with %code {void yyerror();}" '28: error: with %scanner, errors do not go'
    grammar_is_refused "$with %{#define YYSTYPE long %}" '26: error: the scanner would not see this'
    grammar_is_refused '%define parse.error.handler {f}' '1: error: parse.error.handler needs %scanner'
    with="$with %language \"c++\""
    grammar_is_refused "$with %code {void yy::parser::error();}" '56: error: with %scanner, errors'
    grammar_is_refused "$with %define api.location.type {int}" '32: error: api.location.type cannot'
    scanner_is_refused c++ 'cannot be used with %option c++'
    scanner_is_refused main 'cannot be used with %option main'
    scanner_is_refused '\n #define YY_DECL int f()' 'declares yylex itself'
    scanner_is_refused '\n #define YY_INPUT(a, b, c)' 'reads the input itself'
}

test_a_string_that_the_scanner_cannot_return_draws_a_warning() {
    printf '%%%%\nall: "do" ";" | "done";\n%%token DONE "done";\n' >alone.y
    succeeds myyacc alone.y
    same stderr </dev/null
    echo '%scanner "s.h"' | cat - alone.y >p.y
    succeeds myyacc p.y
    grep '^p.y' stderr >warnings
    same warnings <<'END'
p.y:3:6: warning: "do" matches no text, and a scanner has no name for it; declare %token NAME "do" [-Wother]
p.y:3:11: warning: ";" is a token of its own, and not the character; write ';' [-Wother]
END
}

test_a_header_that_was_not_asked_for_replaces_only_a_generated_one() {
    generate sums.y ''
    generate sums.y ''
    echo '/* Mine. */' | tee p.h >s.h
    fails myyacc -o p.c p.y
    contains stderr "'p.h' was not generated"
    fails mylex -o s.c "$PAIRS/sums.l"
    contains stderr "'s.h' was not generated"
    equal "$(cat p.h s.h | uniq)" '/* Mine. */'
    myyacc -d -o p.c p.y
    mylex -o other.cpp "$PAIRS/sums.l"
    contains other.hpp yylex_init_file
}
