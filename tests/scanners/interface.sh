# How a scanner fits into a program.
. "$ROOT/tests/scanners/helpers.sh"

STRICT='-Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror'

write_everything() {
    cp "$ROOT/tests/scanners/everything.l" .
}

slow_test_output_compiles_without_a_warning_in_every_standard() {
    write_everything
    printf '%%option noyywrap\n%%%%\n[a-z]+ return 1;\n"..." ;\n' >small.l
    mylex -o small.c small.l
    mylex --backend=tables -Cf --main --stdinit --read -o tables.c small.l
    mylex --array --debug -o array.c everything.l
    printf '%%%%\na REJECT;\n' | mylex -o reject.c
    mylex --reentrant --bison-locations --unicode -P zz -o reentrant.c everything.l
    for compiler in gcc clang; do
        for standard in c89 c99 c11 c17; do
            $compiler -std=$standard $STRICT -fsyntax-only small.c reentrant.c
        done
        for standard in c++11 c++14 c++17 c++20; do
            $compiler -xc++ -std=$standard $STRICT -fsyntax-only reentrant.c
        done
        $compiler -std=c89 $STRICT -fsyntax-only tables.c array.c reject.c
        $compiler -xc++ $STRICT -fsyntax-only small.c tables.c array.c
    done
    # Some warnings come only from the optimiser.
    gcc -O2 $STRICT -c small.c reentrant.c
}

test_the_header_declares_what_users_of_flex_count_on() {
    printf '%%option main\n%%%%\n%%%%\nYY_EXTRA_TYPE in_scanner;\n' >t.l
    mylex --header-file=t.h -o t.c t.l
    printf '#include "t.h"\nYY_EXTRA_TYPE in_user;\nint (*test)(int) = isatty;\n' >user.c
    compile program t.c user.c

    mylex --nounistd --header-file=t.h -o t.c t.l
    lacks t.h 'include <unistd.h>'
}

test_scanners_with_prefixes_and_headers_share_a_program() {
    cat >words.l <<'EOF'
%top{
#define YYSTYPE int
#define YYLTYPE int
}
%option prefix="words" reentrant bison-bridge bison-locations extra-type="int *" noyywrap
%option header-file="words.h"
%{
#include "words.h"
%}
%x UNUSED
%%
[a-z]+  *yylval = yyleng; *yylloc = ++*yyextra; return 1;
EOF
    cat >digits.l <<'EOF'
%option prefix="digits" header-file="digits.h"
%%
[0-9]+  return 2;
EOF
    cat >main.c <<'EOF'
#define YY_HEADER_EXPORT_START_CONDITIONS
#include "words.h"
#include "digits.h"

int digitswrap(void) { return 1; }

int main(void)
{
    yyscan_t scanner;
    YYSTYPE value;
    YYLTYPE place;
    int count = 6;

    wordslex_init_extra(&count, &scanner);
    words_scan_string("abc", scanner);
    digits_scan_string("12");
    wordslex(&value, &place, scanner);
    digitslex();
    wordsset_lineno(9, scanner);
    printf("%s %d %d %d %d %s %d", wordsget_text(scanner), *wordsget_lval(scanner),
           place, *wordsget_extra(scanner), wordsget_lineno(scanner), digitstext, UNUSED);
    return wordslex_destroy(scanner) + digitslex_destroy();
}
EOF
    mylex -o words.c words.l
    mylex -o digits.c digits.l
    compile program $STRICT main.c words.c digits.c
    equal "$(./program)" 'abc 3 7 7 9 12 1'
    nm -g program >symbols
    lacks symbols ' yy'
}

test_a_prefix_never_replaces_the_c_librarys_allocator() {
    for prefix in '' c m re; do
        cat >scanner.l <<EOF
%option prefix="$prefix" noyywrap
%%
a+  printf("%d", yyleng);
%%
int main(void) { ${prefix}lex(); return ${prefix}lex_destroy(); }
EOF
        mylex -o scanner.c scanner.l
        compile scanner.o -c scanner.c
        nm -g scanner.o >symbols
        for name in malloc calloc realloc free; do
            lacks symbols "T $name"
        done
        compile program scanner.o
        # The token outgrows the buffer, so that yyrealloc runs too.
        equal "$(head -c 40000 /dev/zero | tr '\0' a | ./program)" 40000
    done
}

test_the_users_names_are_neither_taken_nor_hidden() {
    FLAGS=$STRICT
    scanner <<'EOF'
%option main
%{
enum { YY_AND = 1, YY_PARAM };
#define YY_WHILE 3
#define text 4
static int yy_token = 5, yy_c = 6, yy_keyword = 7, yy_count;
#define YY_INPUT(into, result, room) (result) = yy_count++ ? 0 : (*(into) = 'a', 1)
%}
%%
i[a-z]      return YY_PARAM;
[a-z]+      printf("%d%d%d%d%d%d", YY_AND, YY_WHILE, text, yy_token, yy_c, yy_keyword);
EOF
    gives '' 134567
}

test_a_scanner_leaves_out_what_its_options_do_not_need() {
    printf '%%option noinput nounput noyyget_text noyy_scan_bytes\n%%%%\na ;\n' >spec.l
    mylex --backend=tables -o spec.c spec.l
    for name in yyunput yyinput yyget_text yy_scan_bytes yyl_trail yy_more_flag yyguts_t YYL_WITH_ \
        yy_start_stack yyl_count_newlines yyl_state_; do
        lacks spec.c $name
    done
}

test_the_shared_runtime_works_and_checks_its_version() {
    write_everything
    cat >>everything.l <<'EOF'
%%
int main(void)
{
    int token;
    while ((token = yylex()) != 0)
        printf("%d@%d ", token, yylloc.first_column);
    return 0;
}
EOF
    FLAGS=$STRICT
    scanner --shared-runtime --noyywrap <everything.l
    gives 'first if x1' '5@1 2@7 1@10 '
    lacks code.c 'yyl_refill'

    mkdir other
    cp -R "$BUILD/include/mylex" other
    echo '#define YYL_RUNTIME_VERSION 1' >other/mylex/version.h
    fails $CC -Iother -fsyntax-only code.c
    contains stderr 'needs the runtime headers of mylex'
}

test_a_file_for_the_first_shared_runtime_says_to_generate_it_again() {
    # How such a file begins.
    cat >old.c <<'EOF'
#include <mylex/version.h>
#if YYL_RUNTIME_VERSION != 1
#error "this scanner needs the runtime headers of mylex 1.0.0"
#endif
#define YYS_SHARED_RUNTIME 1
#include <mylex/types.h>
EOF
    fails $CC -I"$BUILD/include" -Wfatal-errors -fsyntax-only old.c
    contains stderr 'generate it again'

    printf '%%option main\n%%%%\n[a-z]+ printf("<%%s>", yytext);\n' | scanner --shared-runtime
    gives 'ab c' '<ab> <c>'
}

test_a_prefix_covers_the_type_of_the_scanner() {
    printf '%%option reentrant noyywrap\n%%%%\na return 1;\n' >a.l
    printf '%%option reentrant noyywrap stack extra-type="int *"\n%%%%\nb yymore(); REJECT;\n' >b.l
    echo 'int alex(void *), blex(void *); int main(int n, char **s) { return n > 9 ? alex(s) + blex(s) : 0; }' >main.cc
    mylex -Pa -o a.cc a.l
    mylex -Pb -o b.cc b.l
    g++ -flto -Werror=odr -Werror=lto-type-mismatch -o both a.cc b.cc main.cc
}

test_without_unistd_nothing_is_called_undeclared() {
    printf '%%option main nounistd\n%%%%\n[a-z]+ printf("%%d", yyleng);\n' >t.l
    mylex --read -o read.c t.l
    mylex -o t.c t.l
    compile c $STRICT read.c
    g++ -xc++ $STRICT -o cxx t.c
    equal "$(echo abc | ./c) $(echo ab | ./cxx)" '3 2'
    echo 'static int isatty(int) { return 0; }' >own.h
    g++ -xc++ $STRICT -include own.h -fsyntax-only t.c
    gcc $STRICT -Wredundant-decls -include unistd.h -fsyntax-only read.c
}

test_line_directives_point_at_actions_and_back() {
    scanner <<'EOF'
%option noyywrap
%{
static const int declared = __LINE__;
%}
%%
    printf("%d %d ", declared, __LINE__);
a   {
        printf("%s:%d ", __FILE__, __LINE__);
    }
%%
int main(void) { yylex(); return printf("%d", __LINE__) < 0; }
EOF
    gives a '3 6 spec.l:8 11'
    equal "$(awk '$1 == "#line" && $3 == "\"code.c\"" { all++; right += $2 == NR + 1 }
                  END { print all, right }' code.c)" '4 4'
}

test_yylex_may_return_a_type_without_a_zero_if_every_end_has_a_rule() {
    FLAGS='-Wall -Wextra -Werror'
    scanner <<'END'
%option noyywrap
%{
struct token { int kind; };
static const struct token END = {0}, IF = {1}, WORD = {2};
#define YY_DECL struct token yylex(void)
%}
%x QUOTE
%%
if              return IF;
[a-z]+          return WORD;
\"              BEGIN(QUOTE);
<QUOTE><<EOF>>  puts("open"); return END;
<<EOF>>         return END;
%%
int main(void) { int kind; while ((kind = yylex().kind)) printf("%d", kind); return 0; }
END
    gives 'if a' '1 2'
    gives 'a"' '2open\n'
}
