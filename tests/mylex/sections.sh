# The layout of a specification: code, comments, start conditions and actions.
. "$ROOT/tests/mylex/helpers.sh"

test_code_reaches_its_place() {
    scans 'a;b' >actual <<'SPEC'
/* A comment
   of two lines. */
%{
static const char *from_block = FROM_TOP "block %} ";
/*
%}
%%
*/
%}
%top{
#define FROM_TOP "top } "
}
  #define INDENTED \
      "indented "
%e 2000
%p5000
%%
    const char *local = "local ";
%{
    printf("%s%s%s", from_block, INDENTED, local);
%}
a   printf("a ");
%{
#define BETWEEN "between"
%}
    /* A comment between rules, with 'quotes', a } and [[brackets]]. */ ;
b   puts(BETWEEN);
SPEC
    equal "$(cat actual)" 'top } block %} indented local a ;between'
}

test_actions_end_where_their_braces_balance() {
    scans 'abcdefghi' >actual <<'SPEC'
%%
a   printf("}"); printf("%c", '{');
b   if (yyleng) {
        printf("b"); // don't count this }
#if 0
        an apostrophe isn't a literal here
#endif
    } else { printf("?"); }
c   /* a comment
       of two lines */ printf("c");
d   %{
        printf("d");
    %}
e   |
f   | /* the same */
g   printf("[%s]", yytext);
h
i   printf("i"); \
    printf("j");
SPEC
    equal "$(cat actual)" '}{bcd[e][f][g]ij'
}

test_raw_strings_and_digit_separators_do_not_hide_a_brace() {
    cat >t.l <<'SPEC'
%%
a   { return 1'000; }
b   { f(R"x(}")
%%
)x"); }
c   { return 2; }
SPEC
    succeeds mylex -v t.l
    contains stderr ' 3 rules'
    contains lex.yy.c "1'000"
}

test_start_conditions_and_scopes_select_rules() {
    scans 'abcd1abcd2abcd3abcd' >actual <<'SPEC'
%Start ONE
%X TWO THREE
%%
a               printf("A");
<*>[1-3]        BEGIN(*yytext - '0'); printf(" ");
<ONE,TWO>b      printf("B");
<TWO>{ /* a scope */
    c           printf("C");
    <THREE>{
        d       printf("D");
    }
}
<THREE>
{
^a              printf("?");
}
SPEC
    equal "$(cat actual)" 'Abcd ABcd aBCD abcD'
}

test_an_unqualified_eof_rule_serves_the_conditions_that_have_none() {
    scans 'x' >actual <<'SPEC'
%x A B
%%
<A><<EOF>>  printf("A"); BEGIN(B); yyrestart(yyin);
x           |
<<EOF>>     printf("[%d]", YY_START); if (YY_START == B) yyterminate(); BEGIN(A);
SPEC
    equal "$(cat actual)" '[0]A[2]'
}

test_a_pattern_may_span_lines() {
    scans 'abc' >actual <<'SPEC'
%%
(?x: a   /* first */
     b ) printf("[ab]");
(?# a comment
)c       printf("[c]");
SPEC
    equal "$(cat actual)" '[ab][c]'
}

test_a_last_bar_shares_the_default_action() {
    printf '%%%%\nab |\n' | scans 'abc' >actual
    equal "$(cat actual)" abc
}

test_form_feeds_trailing_blanks_and_a_missing_newline_change_nothing() {
    printf 'D [0-9]\n%%x S\n%%%%\n{D} |\n<S>{\nb f();\n}\nc\n' >clean.l
    printf '\f\nD [0-9] \t\n%%x S \n%%%% \n\f\n{D} | \n<S>{ \nb f();  \n} \n \f\nc' >untidy.l
    mylex -L -t clean.l >clean.c
    mylex -L -t untidy.l | same clean.c
}

test_several_files_and_standard_input_are_read_as_one() {
    printf 'D [0-9]\n' >one.l
    printf '%%%%\n{D} f();\n%%%%\nint first;\n' >two.l
    printf 'int second;\n' >three.l
    mylex -t one.l - three.l <two.l >parts.c
    contains parts.c '#line 2 "<stdin>"'
    contains parts.c '#line 1 "three.l"'
    cat one.l two.l three.l | mylex -L -t | grep . >joined.c
    mylex -L -t one.l two.l three.l | grep . | same joined.c
}

test_line_directives_in_the_specification_are_obeyed() {
    printf '#line 40 "book.nw"\n%%%%\na f();\na g();\n' >t.l
    succeeds mylex t.l
    contains stderr 'book.nw:42:1: warning'
    contains stderr '| a g();'
    contains lex.yy.c '#line 41 "book.nw"'
}

test_reject_is_found_in_macros_but_not_in_comments() {
    scans 'a' >actual <<'SPEC'
%{
#define PASS REJECT
%}
%%
a   printf("1"); PASS;
a   printf("2");
SPEC
    equal "$(cat actual)" 12
    printf '%%%%\na /* REJECT */ f("REJECT");\n' >t.l
    succeeds mylex -p t.l
    lacks stderr REJECT
}

test_a_list_of_conditions_may_span_lines_and_a_scope_needs_none() {
    scans 'abcab' >actual <<'SPEC'
%x A B
%%
<INITIAL,
 B>a    putchar('1');
{ /* no list */
    b   putchar('2');
    <A,
     INITIAL>{
        {
            c   { putchar('3'); BEGIN(B); }
        }
    }
}
SPEC
    equal "$(cat actual)" 1231b
}

test_a_macro_sees_no_capture_of_an_earlier_token() {
    scans '12ab' >actual <<'SPEC'
 #define SHOW(name) putchar(yycapture(name).text ? *yycapture(name).text : '-')
%%
1(?<last>.)  SHOW(last);
ab           SHOW(last);
SPEC
    equal "$(cat actual)" 2-
}

test_a_block_may_hold_a_line_that_looks_like_the_end_of_the_section() {
    equal "$(printf '%s\n' '%{' '#if 0' %% '#endif' '%}' %% 'a putchar(49);' | scans ab)" 1b
}

test_code_in_braces_may_hold_such_a_line_under_a_conditional() {
    scans ab >actual <<'SPEC'
%top{
#ifdef NEVER
%%
#endif
}
%%
a {
# if 0
%%
# endif
    putchar('1');
}
b putchar('2');
SPEC
    equal "$(cat actual)" 12
}

test_a_lone_no_and_an_empty_extra_type_change_nothing() {
    printf '%%option reentrant yywrap\n%%%%\n' | mylex -L -t >expected
    printf '%%option reentrant no yywrap extra-type=""\n%%%%\n' | succeeds mylex -L -t
    contains stderr "a 'no' by itself turns nothing off"
    same stdout <expected
}
