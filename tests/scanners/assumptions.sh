# Each thing that a shortcut assumes about the user's code (mylex/emit/assumptions.h), made untrue.
. "$ROOT/tests/scanners/helpers.sh"

KEYWORDS='aa|bb|cc|dd|ee|ff|gg|hh|ii|jj'
MAIN='int main(void) { int token; while ((token = yylex()) != 0) printf("%d ", token); return 0; }'

# with_keywords DECLARATIONS <<RULES: puts them before a set of keywords, and an identifier.
with_keywords() {
    {
        printf '%%option noyywrap\n%%{\n%s\n%%}\n%%%%\n' "$1"
        cat
        printf '%s return 1;\n[a-z]+ return 9;\n.|\\n break;\n%%%%\n%s\n' "$KEYWORDS" "$MAIN"
    } | scanner
    contains code.c YYL_LOOK_UP
}

test_an_action_falls_into_the_next_if_yy_break_lets_it() {
    with_keywords '#define YY_BREAK' <<'EOF'
old     printf("deprecated ");
new     return 7;
"!"
"?"     return 8;
EOF
    gives 'old new ! aa' 'deprecated 7 7 8 1 '

    with_keywords '' <<'EOF'
"!"     goto between;
"?"     return 8;
%{
between: printf("label ");
%}
new     return 7;
EOF
    gives '! new' 'label 7 7 '

    with_keywords '' <<'EOF'
[0-9]+  if (yyleng > 1)
"?"     return 8;
EOF
    gives '1 22 ?' '8 8 '
}

test_a_hook_may_skip_the_action_write_yy_act_or_have_state() {
    echo 'new return 7;' | with_keywords '#define YY_USER_ACTION if (yytext[0] != 110)'
    gives 'new aa new bb' '1 1 '
    echo 'new return 7;' | with_keywords '#define YY_USER_ACTION yy_act = 1;'
    gives 'aa new' '1 7 '
    echo 'new return 7;' |
        with_keywords '#define YY_USER_ACTION { static int count; printf("%d:", ++count); }'
    gives 'aa new aa' '1:1 1:1:7 2:2:1 '
}

test_a_constant_may_be_a_macro_that_does_more() {
    with_keywords '#define LEAVE ({ if (yyleng == 3) break; 5; })' <<'EOF'
new|newer   return LEAVE;
"!"         printf("never ");
EOF
    gives 'new newer' '5 '
}

test_an_included_file_may_change_the_hook() {
    printf '#undef YY_USER_ACTION\n#define YY_USER_ACTION printf("<%%s>", yytext);\n' >hook.h
    with_keywords '' <<'EOF'
new     return 7;
"!"     {
#include "hook.h"
        }
" "
EOF
    gives 'new aa' '7 < ><aa>1 '
}

test_a_macro_in_another_file_may_reject() {
    echo '#define PASS REJECT' >pass.h
    scanner <<'EOF'
%option main
%{
#include "pass.h"
%}
%x OTHER
%%
"!"     REJECT;
a+      printf("<%s>", yytext); BEGIN(OTHER); PASS;
a+      printf("[%s]", yytext); BEGIN(INITIAL);
EOF
    gives 'aa!aaa ' '<aa>[aa]!<aaa>[aaa] '
}

test_a_token_without_an_action_can_overflow_an_array() {
    printf '%%array\n%%option main\n%%top{\n#define YYLMAX 8\n}\n%%%%\n[a-z]+\n' | scanner
    dies 'abcdefghij;' 'exceeds YYLMAX'
}

test_yylex_may_be_inlined_or_have_computed_gotos() {
    echo '#define HOT inline __attribute__((always_inline))' >hot.h
    printf '#include "hot.h"\n#define YY_DECL static HOT int next(void)\nYY_DECL;\n' >decl.h
    rules='%%%%\n[a-z]+ return 1;\n[0-9]+ return 2;\n"/*" return 3;\n"==" return 4;\n"<<" return 5;\n'
    for declaration in '#include "decl.h"' '#include "hot.h"\n#define YY_DECL static HOT int next(void)'; do
        printf "%%option noyywrap\n%%{\n$declaration\n%%}\n$rules%%%%\nint main(void) { return next(); }\n" >t.l
        mylex -o t.c t.l
        contains t.c 'YYL_JUMPS(0x00'
        gcc -O1 -o t t.c
        echo 12 | exits 2 ./t
    done

    printf "$rules"'"!" { struct Guard { ~Guard() {} } guard; void *to = &&out; goto *to; out:; }\n' >t.l
    mylex -o t.cc t.l
    clang++ -fsyntax-only t.cc
}

test_an_action_may_write_the_scanners_state() {
    scanner <<'EOF'
%option noyywrap
%{
#define YY_USER_INIT printf("init ")
%}
%x OTHER
%%
">"         *yy_c_buf_p = yy_hold_char; yy_hold_char = *++yy_c_buf_p;
"^"         YY_CURRENT_BUFFER->yy_at_bol = 1;
"$"         yy_start = 1 + 2 * OTHER;
"!"         yy_init = 0; return 1;
^a          printf("first ");
<OTHER>a    printf("%d ", (yy_start - 1) / 2); BEGIN(INITIAL);
%%
int main(void) { while (yylex()) {} return 0; }
EOF
    gives 'x>yz^a$a!a' 'init xzfirst 1 init a'
}
