# What an action can do.
. "$ROOT/tests/scanners/helpers.sh"

test_longest_match_wins_and_backs_up_across_refills() {
    scanner <<'EOF'
%option main
%{
#include "chunks.h"
%}
%%
if          printf("<if>");
[a-z]+      printf("<%s>", yytext);
[0-9]+      printf("<int %d>", yyleng);
[0-9]+\.\.\.[0-9]   printf("<range>");
#[^\n]*     printf("<comment %d>", yyleng);
\0\0        printf("<nuls>");
[\x80-\xff]+    printf("<high %d>", yyleng);
" "
EOF
    always_gives 'if iffy 12..x 1...2 i' '<if><iffy><int 2>..<x><range><i>'
    always_gives '# a \0 comment that is longer than a vector\n\0\0\0\351\377' \
        '<comment 42>\n<nuls>\0<high 2>'
    always_gives '' ''
}

test_reject_tries_later_rules_and_then_shorter_matches() {
    scanner <<'EOF'
%option main yylineno
%{
#include "chunks.h"
%}
%x OTHER
%%
a       |
ab      |
abc     |
abcd    ECHO; REJECT;
x\ny    { yytext[2] = 'Y'; BEGIN(OTHER); REJECT }
x\ny    printf("[%s %d]", yytext, yylineno); BEGIN(INITIAL); REJECT;
x       printf("[x %d]", yylineno);
Y       printf("[Y %d]", yylineno);
.|\n
EOF
    always_gives 'abcd' 'abcdabcaba'
    always_gives 'x\ny' '[x\nY 2][x 1][Y 2]'
}

test_reject_never_splits_a_character() {
    scanner --unicode <<'EOF'
%option main
%%
..  printf("<%s>", yytext); REJECT;
.   printf("%d", yyleng);
EOF
    gives 'éé\303' '<éé>2<é\303>21'
}

test_yymore_yyless_and_unput_with_pointer_and_array() {
    for text in pointer array; do
        scanner --$text <<'EOF'
%option main yylineno
%{
#include "chunks.h"
static void keep_one(void);
%}
%%
mega-       ECHO; yymore();
kludge      ECHO;
foobar      ECHO; yyless(3);
bar         printf("<%s>", yytext);
12          yymore();
3456        yyless(3); printf("<%s>", yytext);
"<"\n       yymore();
\n">"       yyless(1); printf("(%s %d)", yytext, yylineno);
">"         printf("(> %d)", yylineno);
!+          keep_one(); printf("%d", yyleng);
@           unput('r'); unput('a'); unput('b'); unput('\n');
\n          printf("/");
%%
static void keep_one(void) { yyless(1); }
EOF
        always_gives 'mega-kludge foobar' 'mega-mega-kludge foobar<bar>'
        always_gives '<\n\n>' '(< 1)/(\n 3)(> 3)'
        always_gives 123456 '<123>456'
        always_gives '@!!!@' '/<bar>111/<bar>'
    done
}

test_an_array_survives_unput_and_has_a_limit() {
    scanner <<'EOF'
%array
%option main
%{
#define YYLMAX 8
%}
%%
[a-z]+  unput('2'); unput('1'); printf("%s", yytext);
EOF
    gives 'abcdefg' 'abcdefg12'
    dies 'abcdefgh' 'token too large, exceeds YYLMAX'
}

test_unput_grows_any_buffer() {
    scanner <<'EOF'
%option noyywrap
%%
x   { int i; for (i = 0; i < 100000; i++) unput('y'); }
y+  printf("%d ", yyleng);
%%
int main(void)
{
    char text[] = "xy\0";
    yylex();
    yylex_destroy();
    yy_scan_buffer(text, sizeof text);
    yylex();
    return yylex_destroy();
}
EOF
    gives 'xx' '100000 100000 100001 '
}

test_input_keeps_yytext_whole_and_gives_0_at_the_end() {
    scanner <<'EOF'
%option main yylineno
%{
#include "chunks.h"
%}
%%
rem     {
            int c, count = 0;
            while ((c = input()) != 0 && c != ';')
                count++;
            printf("[%s %d %d %d %d]", yytext, yyleng, count, c, yylineno);
        }
EOF
    always_gives 'rem' '[rem 3 0 0 1]'
    always_gives 'arem \n\377;b' 'a[rem 3 3 59 2]b'
    gives 'rem%70000s;b' '[rem 3 70000 59 1]b'
}

test_trailing_context_splits_where_the_tail_really_matches() {
    scanner <<'EOF'
%option main yylineno
%{
#include "chunks.h"
%}
%%
[0-9]+/[0-9][a-z]+  printf("<%s>", yytext);
zx*/xy*             printf("(%s)", yytext);
DO/[ ]*=            printf("[%s]", yytext);
[A-C]+$             printf("{%s %d}", yytext, yylineno);
EOF
    always_gives '1234kg zxxxyy DO  = ABC\nAB' '<123>4kg (zxx)xyy [DO]  = {ABC 1}\nAB'
}

test_the_start_of_line_flag_follows_the_text_that_stays_matched() {
    scanner <<'EOF'
%option main
%x AGAIN
%%
";\n#"      yyless(2); printf("semicolon/");
"=\n"       yyless(1); printf("equals/");
^"#"        printf("first hash/");
"#"         printf("hash/");
^\n         printf("empty line/");
again       yyless(0); BEGIN(AGAIN);
force       yy_set_bol(1); yyless(0); BEGIN(AGAIN);
<AGAIN>^[a-z]+  printf("first word/"); BEGIN(INITIAL);
<AGAIN>[a-z]+   printf("word/"); BEGIN(INITIAL);
!           input();
.|\n
EOF
    gives 'a;\n#b=\n' 'semicolon/first hash/equals/'
    gives 'again again force\n#' 'first word/word/first word/first hash/'
    gives '!\n# #' 'first hash/hash/'
}

test_yylineno_counts_the_default_rule_and_skipped_text() {
    scanner <<'EOF'
%option main yylineno
%%
[a-z]+          printf("%s@%d", yytext, yylineno);
"{"[^}]*"}"
EOF
    gives 'red\ngreen{\n\n 0123456789 0123456789 \n}blue%20s' 'red@1\ngreen@2blue@5%20s'
}

test_hooks_run_for_every_match() {
    scanner <<'EOF'
%option noyywrap
%{
static int counts[9], breaks;
#define YY_DECL static long next(const char *name)
#define YY_USER_INIT printf("init ")
#define YY_USER_ACTION counts[yy_act]++;
#define YY_BREAK breaks++; break;
#define yyterminate() return -1
#define ECHO printf("<%s>", yytext)
%}
%%
        int seen = 0;
a       |
b       seen++;
" "
;       printf("%s %d ", name, seen); return 1;
%%
int main(void)
{
    int rule;
    while (next("call") != -1)
        ;
    for (rule = 1; rule <= YY_NUM_RULES; rule++)
        printf("%d", counts[rule]);
    return printf(" %d", breaks) < 0;
}
EOF
    gives 'ab b;x a;' 'init call 3 <x>call 1 22221 7'
}

test_start_conditions_stack_up_and_have_their_own_end() {
    scanner <<'EOF'
%option main stack nodefault
%x NEST
%%
<*>"("          yy_push_state(NEST);
<*>")"          printf("%d", yy_top_state()); yy_pop_state();
<NEST>" "
<NEST><<EOF>>   printf("open %d [%s]", yy_start_stack_ptr, yytext); return 0;
<<EOF>>         printf("end"); return 0;
EOF
    gives '(( ))' '10end'
    gives "$(printf '%100s' | tr ' ' '(')" 'open 100 []'
    dies ')' 'start-condition stack underflow'
    dies ' ' 'flex scanner jammed'
}

test_a_debugging_scanner_reports_each_match() {
    scanner -d <<'EOF'
%option main
%%
ab  ;
EOF
    printf 'abc' | ./code 2>trace >/dev/null
    same trace <<'EOF'
--(end of buffer or a NUL)
--accepting rule at line 3 ("ab")
--accepting default rule ("c")
--(end of buffer or a NUL)
--EOF (start condition 0)
EOF
}
