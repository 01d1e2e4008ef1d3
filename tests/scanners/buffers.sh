# Where a scanner's text comes from.
. "$ROOT/tests/scanners/helpers.sh"

test_included_files_resume_where_they_were_left() {
    printf 'b\n<two>c' >one
    printf 'x\ny' >two
    scanner <<'EOF'
%option reentrant noyywrap yylineno
%%
"<"[a-z]+">"    {
                    yytext[yyleng - 1] = '\0';
                    yyin = fopen(yytext + 1, "r");
                    yypush_buffer_state(yy_create_buffer(yyin, 2, yyscanner), yyscanner);
                }
"$"             {
                    yypush_buffer_state(YY_CURRENT_BUFFER, yyscanner);
                    yy_scan_string("mn", yyscanner);
                }
^[a-z]          printf("^%s%d ", yytext, yylineno);
[a-z]           printf("%s%d ", yytext, yylineno);
\n
<<EOF>>         {
                    if (yyin && yyin != stdin)
                        fclose(yyin);
                    yypop_buffer_state(yyscanner);
                    if (!YY_CURRENT_BUFFER)
                        yyterminate();
                }
%%
int main(void)
{
    yyscan_t scanner;
    yylex_init(&scanner);
    yylex(scanner);
    return yylex_destroy(scanner);
}
EOF
    gives '\na<one>d$e' '^a2 ^b1 ^x1 ^y2 c2 d2 ^m1 n1 e2 '
}

test_yywrap_restart_and_yyin_go_on_to_other_input() {
    printf 'one' >one
    printf 'two !lost' >two
    scanner <<'EOF'
%{
static int wraps;
%}
%%
[a-z]+  printf("<%s>", yytext);
!       YY_FLUSH_BUFFER;
%%
int yywrap(void)
{
    printf("|");
    switch (++wraps) {
    case 1:
        yyin = fopen("one", "r");
        return 0;
    case 2:
        fclose(yyin);
        yy_delete_buffer(YY_CURRENT_BUFFER);
        yy_scan_bytes("byt\0es", 6);
        return 0;
    default:
        return 1;
    }
}

int main(void)
{
    FILE *file = fopen("two", "r");
    yylex();
    yyrestart(file);
    yylex();
    fclose(file);
    yyin = fopen("one", "r");
    yylex();
    fclose(yyin);
    return yylex_destroy();
}
EOF
    gives 'in' '<in>|<one>|<byt>\0<es>|<two> |<one>|'
}

test_yy_scan_buffer_scans_in_place_up_to_a_guard_page() {
    cat >guarded.l <<'EOF'
%option noyywrap yylineno
%{
#include <sys/mman.h>
static char *text;
static long total;
%}
%%
if|else         total += yyleng;
[a-z_0-9]+      total += yyleng; if (yytext < text) abort();
[ \n]+          total += yyleng;
\"[^"]*\"       total += yyleng;
.               total += yyleng;
%%
int main(void)
{
    static const char *const samples[] = {"word", " \n", "\" in a string", "if else "};
    const long page = sysconf(_SC_PAGESIZE);
    char *pages = mmap(NULL, 3 * page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    int run, i;

    mprotect(pages + page, page, PROT_READ | PROT_WRITE);
    for (run = 0; run < 2 * 4 * 70; run++) {
        const char *sample = samples[run / 2 % 4];
        const int length = run / 8;

        text = run % 2 ? pages + page : pages + 2 * page - length - 2;
        for (i = 0; i < length; i++)
            text[i] = sample[i % strlen(sample)];
        text[length] = text[length + 1] = '\0';
        yy_scan_buffer(text, length + 2);
        yylex();
        yy_delete_buffer(YY_CURRENT_BUFFER);
    }
    printf("%ld %d %d", total, yylineno, yy_scan_buffer(strcpy(pages + page, "ab"), 3) == NULL);
    return 0;
}
EOF
    expected='19320 2381 1'
    scanner <guarded.l
    gives '' "$expected"
    compile portable -DYY_NO_SIMD code.c
    equal "$(./portable)" "$expected"
    if [ "$(uname -m)" = x86_64 ]; then
        aarch64-linux-gnu-gcc -static -O1 -o neon code.c
        equal "$(qemu-aarch64 ./neon)" "$expected"
    fi
}

test_a_long_file_gives_the_same_tokens_as_a_pipe() {
    scanner <<'EOF'
%option noyywrap
%%
[0-9]+  printf("%s\n", yytext);
\n
%%
int main(void)
{
    yylex();
    return fprintf(stderr, "%d", YY_CURRENT_BUFFER->yy_buf_size < 200000) < 0;
}
EOF
    seq 200000 >numbers
    for backend in code tables; do
        succeeds ./$backend <numbers
        cmp stdout numbers
        equal "$(cat stderr)" 1
        cat numbers | ./$backend | cmp - numbers
    done
}

test_flex_private_names_describe_the_real_buffer() {
    scanner <<'EOF'
%option reentrant noyywrap stack extra-type="const char *"
%{
static void yyunput(int c, char *text, yyscan_t scanner);
static void yy_push_state(int condition, yyscan_t scanner);
static void show_rest(yyscan_t yyscanner);
%}
%%
b+  printf("%d ", (int)(yy_bp - YY_CURRENT_BUFFER_LVALUE->yy_ch_buf)); show_rest(yyscanner);
!   yyunput('?', yytext, yyscanner);
%%
static void show_rest(yyscan_t yyscanner)
{
    struct yyguts_t *yyg = (struct yyguts_t *)yyscanner;
    const char *end = YY_CURRENT_BUFFER->yy_ch_buf + yyg->yy_n_chars;

    printf("%s %s %d ", yyg->yyextra_r, yyg->yytext_r, yyg->yyleng_r);
    printf("%c%.*s ", yyg->yy_hold_char, (int)(end - yyg->yy_c_buf_p - 1), yyg->yy_c_buf_p + 1);
}

#if !defined FLEX_SCANNER || YY_FLEX_MINOR_VERSION != 6 || !defined yy_set_bol
#error "not as in flex"
#endif

int main(void)
{
    yyscan_t scanner;
    yylex_init_extra("extra", &scanner);
    yylex(scanner);
    return yylex_destroy(scanner);
}
EOF
    gives 'aabbc!' 'aa2 extra bb 2 c! c?'
}

# A scanner that went back to the token's start at each read would not finish.
test_a_long_token_read_a_byte_at_a_time_takes_linear_time() {
    scanner <<'EOF'
%option main
%{
static long given;
#define YY_INPUT(into, count, room) (*(into) = given < 2000000 ? 'q' : '!', count = given++ < 2000001)
%}
%%
q+!     REJECT;
q+/q*!  printf("%d", yyleng);
EOF
    gives '' '2000000!'
}

test_an_interactive_scanner_answers_each_line_at_once() {
    compile terminal "$ROOT/tests/scanners/terminal.c"
    scanner <<'EOF'
%option main
%%
[a-z]+      printf("<%s>", yytext);
"\\\n"      printf("<continued>"); fflush(stdout);
"!"         printf("<%d>", input()); fflush(stdout);
\n          printf("<end>"); fflush(stdout);
EOF
    for backend in code tables; do
        ./terminal ./$backend 'one' '<one><end>' 'two\' '<two><continued>' '!' '<10>' '' '<end>'
    done
}
