# Actions that edit the buffer, or change to another.
. "$ROOT/tests/scanners/helpers.sh"

ASAN='-fsanitize=address,undefined -fno-sanitize-recover=all'

# follows_the_model 'OPTION...' COMPILER_FLAG...: for a long run, set ROUNDS.
follows_the_model() {
    mylex $1 -o edits.c "$ROOT/tests/scanners/edits.l"
    shift
    $CC $ASAN -I"$ROOT/tests/scanners" "$@" -o edits edits.c
    ./edits "${ROUNDS:-400}" >count || fail "$(cat count)"
    [ "$(cat count)" -gt 20000 ]
}

test_random_edits_of_a_pointer_follow_the_model() {
    follows_the_model --backend=code
    follows_the_model '--reentrant --reject' -DREENTRANT -DREFUSE_MATCH=REJECT
}

test_random_edits_of_an_array_follow_the_model() {
    follows_the_model '--array --reject' -DARRAY -DREFUSE_MATCH=REJECT
}

test_a_saved_yytext_stays_valid_memory_where_it_does_with_flex() {
    FLAGS=$ASAN
    scanner <<'EOF'
%option main
%%
x   { char *saved = yytext; int i; for (i = 0; i < 40000; i++) unput(' '); putchar(*saved ? '1' : '0'); }
r   { char *saved = yytext; while (input() == ' ') {} putchar(*saved ? '1' : '0'); }
" "+
EOF
    gives 'x%9000s' 1
    gives 'r%200000s' 1
}

test_what_input_takes_is_dropped_if_it_cannot_come_back() {
    scanner <<'EOF'
%option main
%%
r   while (input() == ' ') {} printf("%s %d", yytext, YY_CURRENT_BUFFER->yy_buf_size < 200000);
EOF
    gives 'r%900000s;' 'r 1'
}

test_an_end_of_file_action_can_scan_again_what_yymore_kept() {
    scanner <<'EOF'
%option main
%x AGAIN
%%
[a-z]               yymore();
<INITIAL><<EOF>>    yyless(0); BEGIN(AGAIN);
<AGAIN>.+           printf("<%s>", yytext);
EOF
    gives abc '<abc>'
}

test_every_way_of_pushing_a_string_includes_it() {
    FLAGS=$ASAN
    scanner <<'EOF'
%option noyywrap
%%
A   yypush_buffer_state(YY_CURRENT_BUFFER); yy_scan_string("aCa");
B   {
        YY_BUFFER_STATE outer = YY_CURRENT_BUFFER, inner = yy_scan_string("bDb");
        yy_switch_to_buffer(outer);
        yypush_buffer_state(inner);
    }
C   yypush_buffer_state(yy_scan_string("cc"));
D   yypush_buffer_state(yy_scan_bytes("dAdC", 4));
E   yypush_buffer_state(yy_scan_string("e!never"));
F   { YY_BUFFER_STATE outer = YY_CURRENT_BUFFER; yypush_buffer_state(yy_scan_string("f")); yy_delete_buffer(outer); }
!   return 0;
<<EOF>> {
        yypop_buffer_state();
        printf("%s", !YY_CURRENT_BUFFER || yy_buffer_stack[yy_buffer_stack_top] == YY_CURRENT_BUFFER ? "" : "?");
        if (!YY_CURRENT_BUFFER)
            return 0;
    }
%%
int main(void) { yylex(); return yylex_destroy(); }
EOF
    gives '1A2B3C4D' '1acca2bdaccadccb3cc4daccadcc'
    gives '1E2' '1e'
    gives '1F2' '1f'
}

test_the_line_can_be_set_at_any_time_and_moves_locations() {
    scanner <<'EOF'
%option noyywrap reentrant yylineno locations
%%
"#"[0-9]+\n     yyset_lineno(atoi(yytext + 1), yyscanner);
"="[0-9]+       yylineno = atoi(yytext + 1);
[a-z]+          printf("%s%d:%d:%d ", yytext, yylineno, yylloc.first_line, yycolumn);
[ \n]
%%
int main(void)
{
    yyscan_t scanner;

    yylex_init(&scanner);
    yyset_lineno(10, scanner);
    yyset_column(3, scanner);
    printf("%d ", yyget_lineno(scanner));
    yylex(scanner);
    yypop_buffer_state(scanner);
    yyset_lineno(40, scanner);
    yy_scan_string("\nz", scanner);
    yylex(scanner);
    return yylex_destroy(scanner);
}
EOF
    gives 'a\n#70\nb\n=5\nc' '10 a10:10:3 b70:70:0 c6:6:0 z41:41:0 '

    scanner <<'EOF'
%option main yylineno locations
%%
"="[0-9]+   yylineno = atoi(yytext + 1);
[a-z]+      printf("%s%d ", yytext, yylloc.first_line);
\n
EOF
    gives 'a\n=20\nb\nc' 'a1 b21 c22 '
}
