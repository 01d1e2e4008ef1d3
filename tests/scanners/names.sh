# The names that flex's output declares, and its manual does not.
. "$ROOT/tests/scanners/helpers.sh"

# declared_names FILE: its macros, and what it declares outside the runtime's own functions.
declared_names() {
    {
        clang -E -dM "$1" | sed 's/^#define \([A-Za-z_0-9]*\).*/\1/'
        clang -Xclang -ast-dump -fno-color-diagnostics -fsyntax-only -w "$1" |
            grep -E ' *-(Function|Var|Typedef|Record|Field)Decl|LabelStmt' | tr " '" '\n\n'
    } | grep -E '^(yy|YY|flex_|FLEX|EOB_|find_rule|do_action)[A-Za-z_0-9]*$'
}

# every_name TOOL: of scanners with every feature, whose third section is the file `mentions`.
every_name() {
    printf '%%option stack yylineno debug\n%%%%\n^a+/b+ REJECT;\nb yymore();\n' >rich.l
    printf '%%%%\nabc ;\n' >plain.l
    for arguments in rich.l '--reentrant rich.l' '--array rich.l' '-Cf plain.l' '-CF plain.l'; do
        $1 -w -o names.c $arguments mentions
        declared_names names.c
    done | sort -u
}

slow_test_each_name_of_flex_is_declared_or_draws_advice() {
    printf '%%%%\n' >mentions
    every_name flex >theirs
    printf '%%%%\n#if 0\n(YY_CHAR)\n#endif\n' >mentions
    every_name mylex >ours
    # These are local to flex's own functions, or ask flex for a function that is always there.
    printf '%s\n' yy_amount_of_matched_text yy_c yy_c_buf_p_offset yy_is_jam yy_next_state \
        yy_verify yyl YY_NEED_STRLEN >local
    comm -23 theirs ours | grep -vxFf local >missing
    [ "$(wc -l <theirs)" -gt 150 ]

    { printf '%%%%\na {\n'; sed 's/.*/goto &;/' missing; echo '}'; } >t.l
    succeeds mylex t.l
    while read -r name; do
        contains stderr "warning: $name is private to flex"
    done <missing
}

test_a_name_that_the_user_declares_draws_no_warning() {
    cat >t.l <<'EOF'
%{
#define yy_accept my_accept
static int *yy_base;
%}
%%
a   yy_base = 0; find_rule(yy_accept); /* yy_nxt */
b   yy_match: goto yy_match;
EOF
    succeeds mylex t.l
    same stderr </dev/null
}

test_private_functions_macros_and_labels_work() {
    for options in '' --reentrant; do
        FLAGS="-Wall -Werror ${options:+-DREENTRANT}"
        scanner $options <<'EOF'
%option noyywrap yylineno
%{
#ifdef REENTRANT
#define ONLY yyscanner
#define LAST , yyscanner
#else
#define ONLY
#define LAST
#endif
#define MY_LESS(n) \
    YY_LESS_LINENO(n); *yy_cp = YY_G(yy_hold_char); YY_RESTORE_YY_MORE_OFFSET \
    YY_G(yy_c_buf_p) = yy_cp = yy_bp + (n); YY_DO_BEFORE_ACTION
%}
%%
[a-z]+      printf("%s:%d:%d ", yytext, yy_flex_strlen(yytext LAST), yylineno);
"=\nb"      MY_LESS(1); printf("%s ", yytext);
"!"         { YY_CHAR c = 1; yy_state_type rule = c; yy_act = rule; goto do_action; }
.|\n
%%
int main(void)
{
#ifdef REENTRANT
    yyscan_t yyscanner;
    yylex_init(&yyscanner);
#endif
    yy_init_globals(ONLY);
    yyensure_buffer_stack(ONLY);
    yylex(ONLY);
    return yylex_destroy(ONLY);
}
EOF
        gives 'aa=\nb!' 'aa:2:1 = b:1:2 !:1:2 '
    done
}
