# The shortcuts that states as code take must not show.
. "$ROOT/tests/scanners/helpers.sh"

test_keywords_are_told_from_words_that_resemble_them() {
    scanner <<'EOF'
%option noyywrap
%{
enum { NAME = 1, IF, INT, LONG, TWIN, OTHER_TWIN, END, END_IF, CALL, WIDE };
static int next_value = 20;
#define COUNTED next_value++
#define YY_USER_ACTION if (yytext[0] == 'h') break; printf("%d:", yy_act);
%}
%%
if|IF                       return IF;
int                         { return (INT); /* a comment */ }
a_keyword_of_over_16_bytes  return LONG;
twin_a_twin                 return TWIN;
twin_b_twin                 return OTHER_TWIN;
end                         return END;
end" "+if                   return END_IF;
count                       return COUNTED;
hidden                      return 99;
cut/"!"                     return 30;
aa|ab|ac|ad|ae|af|ag|ah|ai  printf("short ");
L\"[^"]*\"                  return WIDE;
[A-Za-z_][A-Za-z_0-9]*      return NAME;
[A-Za-z_][A-Za-z_0-9]*/"("  return CALL;
[ !(]
%%
int main(void)
{
    int token;
    while ((token = yylex()) != 0)
        printf("%s=%d ", yytext, token);
    return 0;
}
EOF
    contains code.c YYL_RETURN_KEYWORD
    # With room after them the words are compared by vectors, and without, a byte at a time.
    for room in '' '%40s'; do
        blanks=$(printf "$room" | sed 's/ /15:/g')
        gives "if!IF!If!iff!i!$room" "1:if=2 15:1:IF=2 15:13:If=1 15:13:iff=1 15:13:i=1 15:$blanks"
        gives "int!ixt!int(ah!$room" "2:int=3 15:13:ixt=1 15:14:int=9 15:11:short 15:$blanks"
        gives "a_keyword_of_over_16_bytes!a_keyword_of_over_16_bytXs!$room" \
            "3:a_keyword_of_over_16_bytes=4 15:13:a_keyword_of_over_16_bytXs=1 15:$blanks"
        gives "twin_a_twin!twin_b_twin!twin_c_twin!$room" \
            "4:twin_a_twin=5 15:5:twin_b_twin=6 15:13:twin_c_twin=1 15:$blanks"
        gives "end  if!end i!$room" "7:end  if=8 15:6:end=7 15:13:i=1 15:$blanks"
        gives "count!count!hidden!cut!L\"x\"L!$room" \
            "8:count=20 15:8:count=21 15:15:10:cut=30 15:12:L\"x\"=10 13:L=1 15:$blanks"
    done
}

test_a_keyword_may_start_a_unicode_identifier() {
    scanner --unicode <<'EOF'
%option noyywrap
%%
if|else|while|do|for|case|goto|int|long|char    return 1;
\p{L}+                                          return 2;
.
%%
int main(void)
{
    int token;
    while ((token = yylex()) != 0)
        printf("%s=%d ", yytext, token);
    return 0;
}
EOF
    contains code.c YYL_RETURN_KEYWORD
    gives 'if ifé if€ éif else\303 while' 'if=1 ifé=2 if=1 éif=2 else=1 while=1 '
}

test_only_hot_states_become_code_and_the_rest_still_match() {
    {
        printf '%%option main\n%%%%\n'
        seq 1000 7 30000 | sed 's/.*/"-&;" printf("<&>");/'
    } >spec.l
    mylex -o auto.c spec.l
    mylex --backend=code -o all.c spec.l
    [ "$(grep -c 'yyl_state_[0-9]*:$' auto.c)" -gt 100 ]
    [ "$(grep -c 'yyl_state_[0-9]*:$' auto.c)" -lt "$(($(grep -c 'yyl_state_[0-9]*:$' all.c) / 4))" ]
    compile auto auto.c
    equal "$(seq 1000 30000 | sed 's/.*/-&;/' | ./auto | grep '<' | tr -d '<>' | cksum)" \
        "$(seq 1000 7 30000 | cksum)"
}

test_directives_among_the_rules_keep_their_effect() {
    scanner <<'EOF'
%option main
%%
if      printf("if"); return 0;
%{
#undef YY_USER_ACTION
#define YY_USER_ACTION printf("<%s>", yytext);
%}
" "
[a-z]+
EOF
    gives 'a b if' '<a>< ><b>< >if'
}

test_a_lone_space_is_matched_like_any_other_white_space() {
    cat >hooked.l <<'EOF'
%option main yylineno
%{
#include "chunks.h"
#define YY_USER_ACTION printf("%d:%d:%d ", yy_act, (int)strlen(yytext), yylineno);
%}
%%
[ \t\n]+
" \0"
^a
.
EOF
    scanner <hooked.l
    contains code.c 'YYL_TRY_LONE_SPACE(YYL_DISCARD(1, 0)'
    always_gives 'a a  a \na \0 \351 ' \
        '3:1:1 1:1:1 4:1:1 1:2:1 4:1:1 1:2:2 3:1:2 2:1:2 1:1:2 4:1:2 1:1:2 '

    # A space that can start some other token is not lone.
    sed 's/^" .0"$/" a"/' hooked.l | scanner
    always_gives 'b a b' '4:1:1 2:2:1 1:1:1 4:1:1 '
}

test_a_lone_space_is_matched_by_the_rule_of_its_start_condition() {
    scanner <<'EOF'
%option main
%x WORDS
%%
" "+                                    printf("_");
":"                                     BEGIN(WORDS);
<WORDS>aa|bb|cc|dd|ee|ff|gg|hh|ii|jj    printf("K");
<WORDS>[a-z]+                           printf("W");
<WORDS>" "+                             printf("%d", yyleng);
<WORDS>"."                              BEGIN(INITIAL);
EOF
    equal "$(grep -c '^ *YYL_TRY_LONE_SPACE' code.c)" 2
    gives 'a b: aa  ab . c' 'a_b1K2W1_c'
}

test_a_loop_may_pass_all_bytes_beyond_ascii_or_stop_at_them() {
    scanner <<'EOF'
%option main 8bit
%%
[a-z\x80-\xFF]+     printf("w%d ", yyleng);
"#"[^\n\x80-\xFF]*  printf("c%d ", yyleng);
.|\n
EOF
    contains code.c '128, 255)'
    gives 'ab\200cd\377ef\177g #12\177345\200 ................................' 'w8 w1 c7 w1 '
}

test_phrases_after_keywords_leave_room_for_the_code_of_punctuation() {
    {
        printf '%%x OTHER\n%%%%\n'
        seq 100 199 | sed 's/.*/<*>k&" "+followed" "+by" "+more& return 1;/'
        printf '<*>[a-z0-9]+ return 2;\n<OTHER>"!=" return 3;\n'
    } >spec.l
    mylex -o auto.c spec.l
    contains auto.c YYL_LOOK_UP
    contains auto.c 'YYL_MATCH(102,'
}

test_keywords_of_both_kinds_share_their_endings() {
    {
        printf '%%option noyywrap\n%%%%\n'
        for n in $(seq 12); do
            echo "ret$n return $n;"
            echo "say$n printf(\"<$n>\");"
        done
        printf 'ret13 return 13;\n[a-z][a-z0-9]* return 99;\n%%%%\n'
        echo 'int main(void) { int t; while ((t = yylex())) printf("%d", t); return 0; }'
    } | scanner
    contains code.c 'yyl_match_keyword:'
    gives 'ret3 say12 say13 say1 ret13.' '3 <12> 99 <1> 13.'
}

test_prefixes_of_one_letter_need_no_look_up() {
    printf "%%%%\n[bBeEnNuUxX]' return 1;\n[a-zA-Z]+ return 2;\n" >prefixes.l
    mylex -o prefixes.c prefixes.l
    lacks prefixes.c YYL_LOOK_UP
}

test_a_build_for_size_drops_the_states_as_code() {
    FLAGS='-Os -Wall -Wextra -Werror'
    scanner <<'EOF'
%option noyywrap
%x QUOTE
%%
if|else|while|for|do|switch|case|break|goto|return  return 1;
[a-z]+                                              return 2;
[0-9]+("."[0-9]+)?|"<"|"<<"|"<<="|"..."|"("|")"     return 3;
\"                                                  BEGIN(QUOTE);
<QUOTE>[^"]+                                        return 4;
<QUOTE>\"                                           BEGIN(INITIAL);
%%
int main(void) { int t; while ((t = yylex())) printf("%d", t); return 0; }
EOF
    gives 'while w 1.5<<"if" ..' '1 2 334 ..'
    for backend in code tables; do
        $CC -Os -c $backend.c
    done
    size code.o tables.o | awk 'NR == 2 { code = $1 } NR == 3 { exit code > $1 + 200 }'
}
