# Lost sentences, fixes and repairs: --apply-fixes, --diff, --update and -ffixit.

export LC_ALL=C

# Small grammars need few steps.
fix() { succeeds myyacc --search-steps=50000 --apply-fixes g.y; }
fix_cause() { succeeds myyacc --search-steps=50000 --apply-fixes="$1" g.y; }
report() { succeeds myyacc --search-steps=50000 -v g.y; }
grammar() { printf '%s\n' "$1" >g.y; }
tree() { echo "$1" | myyacc -Wnone --interpret g.y; }
is_clean() { succeeds myyacc -Werror -fsyntax-only g.y; }

# accepts SENTENCE...
accepts() {
    printf '%s\n' "$@" | myyacc -Wnone --interpret g.y >trees 2>&1
    lacks trees 'syntax error'
}

# is_left_alone TEXT: --apply-fixes changes nothing, and says TEXT.
is_left_alone() {
    cp g.y original
    fix
    same g.y <original
    [ ! -e g.y~ ] || fail 'a backup of an unchanged file'
    contains stderr "$1"
}

test_a_choice_is_applied_only_by_its_number() {
    grammar '%token X MARK
%right SUB
%%
b: X | b SUB b | MARK b;'
    before=$(tree 'MARK X SUB X')
    is_left_alone 'a choice'
    report
    contains y.output 'Changes:  MARK [X SUB X]'
    contains y.output 'Into:     [MARK X] SUB X'
    fix_cause 1
    is_clean
    [ "$(tree 'MARK X SUB X')" != "$before" ] || fail 'the tree is the same'
}

test_an_ambiguity_that_loses_a_sentence_is_not_silenced() {
    grammar "%token N MON
%%
s: %empty | s item;
item: N MON | N MON N | N ':' N | N;"
    report
    contains y.output 'Loses:    N MON N MON'
    is_left_alone 'precedence would only hide'
    fails myyacc --apply-fixes=1 g.y
    contains stderr 'cause 1 has no fix'
    fails myyacc --apply-fixes=2 g.y
    contains stderr 'there is no cause 2'
}

test_a_fix_for_one_state_leaves_the_parse_in_another() {
    grammar '%token A P W
%precedence C
%%
s: %empty | s attr;
attr: A
 | A P | W C | W C P | P;'
    before=$(tree 'W C P')
    fix
    is_clean
    equal "$(tree 'W C P')" "$before"
}

test_a_fix_does_not_silence_another_cause_that_loses_input() {
    grammar "%left '+' '/'
%%
s: p | s p;
p: t;
t: t '+' 'u' | t '/' 'u' | '+' 'u' | 'u' | '/' 'r' '/';"
    is_left_alone 'would silence cause 1, which loses input'
    contains stderr 'loses: u / r /'
    contains stderr 'without end'
}

test_a_rule_that_a_declared_token_ends_keeps_a_conflict_that_loses_input() {
    grammar "%token A B N
%left M
%%
s: %empty | s d;
d: A | A e | e | B N | B N M M; e: N | M;"
    fix
    contains g.y 'B N %prec NO_PRECEDENCE'
    contains stderr 'loses: B N M'
    contains stderr 'after: 1 shift/reduce'
}

test_causes_that_lose_input_come_first_in_the_summary() {
    grammar "%%
t: s | 'q' 'q' o 'a' 'b' | 'q' 'q' 'a' 'c';
s: 'i' s | 'i' s 'e' s | 'y'; o: %empty | 'x';"
    report
    sed -n '/^Causes/,/^Cause 1/s/^  *//p' y.output >summary
    same summary <<'END'
1 the optional o forces an early choice at 'a' (1 shift/reduce): loses input; a repair
2 a dangling 'e' (1 shift/reduce): a safe fix
END
}

test_a_search_says_how_far_it_went() {
    grammar "%%
s: %empty | s d; d: 'a' | 'a' 'b' | 'b';"
    report
    contains y.output 'Searched: no sentence of any length'
    grammar "%%
e: e '+' e | 'n';"
    report
    contains y.output 'Searched: no sentence of up to '
}

test_shorthand_is_respelled_so_that_no_sentence_is_lost() {
    grammar '%token X A B C
%%
s: X? A B | A C | B X* A B | B A C;'
    fix
    is_clean
    contains g.y 's: ioption(X) A B | A C | B ioption(X+) A B | B A C;'
    accepts 'A B' 'A C' 'X A B' 'B A B' 'B X X A B' 'B A C'
}

test_a_list_with_a_trailing_separator_gets_the_standard_rule() {
    cat >g.y <<'END'
%{
#include <stdio.h>
#include <stdlib.h>
int yylex(void);
static void yyerror(const char *message) { puts(message); }
%}
%token N
%%
all: %empty | all s;
s: '[' separated_list(',', N) ','? ']' N { printf("%d %d\n", $2.count, $5); free($2.items); };
%%
int yylex(void)
{
    int c = getchar();
    yylval = c - '0';
    return c == EOF ? 0 : c >= '0' && c <= '9' ? N : c;
}
int main(void) { return yyparse(); }
END
    fix
    contains g.y "s: '[' trailing_list(',', N) ']' N { printf(\"%d %d\\n\", \$2.count, \$4);"
    succeeds myyacc -Werror -o g.c g.y
    compile g g.c
    printf '[]1[,]2[7]3[7,]4[7,8,]5' | ./g >counts
    printf '0 1\n0 2\n1 3\n1 4\n2 5\n' | same counts

    grammar "%%
s: trailing_nonempty_list(',', 'n');"
    accepts 'n' 'n ,' 'n , n ,'
}

test_a_plain_list_with_a_trailing_separator_stays_plain() {
    cat >g.y <<'END'
%union { int n; }
%token <n> N
%type <n> list s
%%
s: '[' list comma ']' N { $$ = $2 + $5; }
 ;

comma: /* empty */ | ',' ;

list: N /* the last */
    | N ',' list { $$ = $1 + $3; }
    ;
END
    fix
    sed '/^$/d' g.y >lines
    same lines <<'END'
%union { int n; }
%token <n> N
%type <n> list_comma s
%%
s: '[' list_comma ']' N { $$ = $2 + $4; }
 ;
comma: /* empty */ | ',' ;
list_comma: N comma /* the last */
    | N ',' list_comma { $$ = $1 + $3; }
    ;
END
    succeeds bison -Werror -o g.c g.y
}

test_writing_out_keeps_actions_references_and_comments() {
    cat >g.y <<'END'
%union { int n; char c; }
%token <n> A B C
%token <c> X
%type <n> s
%type <n> sign
%%
s : sign A[a] /* the pair */ B { $$ = $1 * $a + $3; }
  | A C
  ;
sign: /* empty */ { $$ = note(1); }
    | '-' X       { $$ = -$2; }  // negative
    ;
END
    fix
    same g.y <<'END'
%union { int n; char c; }
%token <n> A B C
%token <c> X
%type <n> s
%%
s : A[a] /* the pair */ B { YYSTYPE sign_value; { sign_value.n = note(1); } { $$ = sign_value.n * $a + $2; } }
  | '-' X /* negative */ A[a] /* the pair */ B { YYSTYPE sign_value; { sign_value.n = -$2; } { $$ = sign_value.n * $a + $4; } }
  | A C
  ;
END
    succeeds bison -Werror -o g.c g.y
}

test_a_rewrite_that_would_reorder_actions_is_refused() {
    grammar "%%
s: o e 'b' | e 'c'; o: %empty { first(); } | 'x'; e: 'a' { second(); };"
    is_left_alone 'would run an action of o after those of e'
}

test_a_rewrite_that_would_move_what_an_action_depends_on_is_refused() {
    grammar "%%
s: o 'a' e | 'a' 'b' 'c'; o: %empty | 'x'; e: 'b' { use(\$-1); };"
    is_left_alone 'e reads the stack below itself'
    grammar "%%
s: o 'a' 'b' | 'a' 'c'; o: %empty | 'x' { save(yytext); };"
    is_left_alone 'uses yytext'
    grammar "%%
s: { f(); } 'a' 'b' | 'a' 'c';"
    is_left_alone 'would run the mid-rule action at another time'
}

test_a_token_is_joined_to_an_option_whose_action_must_come_first() {
    grammar "%%
s: o 'a' e | 'a' 'c'; o: /* empty */ { first(); } | 'x'; e: 'b' { second(); };"
    fix
    is_clean
    contains g.y "o_ended: 'a' { first(); } | 'x' 'a';"
}

test_options_in_a_row_keep_the_order_of_their_actions() {
    grammar "%%
s: a b 't' 'x' | 't' 'y'; a: { one(); } | 'a'; b: { two(); } | 'b';"
    fix
    is_clean
    contains g.y "s: 't' 'x' { { one(); } { two(); } }"

    grammar "%%
s: a 'k' b 'x' | 'k' 'y' | 'k' 'x' 'z'; a: { one(); } | 'a'; b: { two(); } | 'b';"
    fix
    lacks g.y '{ two(); } { one(); }'
}

test_a_pair_of_symbols_gets_one_new_nonterminal() {
    grammar "%%
e: '(' type ')' e | '(' e ')' | 'i' { variable(); };
type: 'i' { type(); };"
    fix
    contains stderr "move ')' into the rules of type and e"
    same g.y <<'END'
%%
e: '(' type_rparen e | '(' e_rparen | 'i' { variable(); };
e_rparen: '(' type_rparen e_rparen | '(' e_rparen ')' | 'i' ')' { variable(); };
type_rparen: 'i' ')' { type(); };
END
}

test_a_list_that_may_be_empty_is_split_from_one_that_may_not() {
    grammar "%token NL
%%
file: lines blanks; lines: 'x' | lines NL 'x'; blanks: %empty | blanks NL;"
    fix
    is_clean
    accepts 'x' 'x NL' 'x NL x NL NL'
}

test_a_repair_says_when_a_location_shrinks() {
    rules="%%
s: o 'a' 'b' | 'a' 'c'; o: %empty | 'x';"
    grammar "%locations $rules"
    fix
    contains stderr 'The location of s then leaves out the empty part.'
    grammar "$rules"
    fix
    lacks stderr location
}

test_a_repaired_class_keeps_values_that_cannot_be_copied() {
    cat >g.y <<'END'
%language "c++"
%define api.value.type variant
%define api.value.automove
%code requires { #include <memory>
                 typedef std::unique_ptr<int> Box; }
%code { int yylex(yy::parser::value_type *); }
%type <Box> s o n
%%
all: %empty | all s { std::cout << *$2; };
s: o 'a' 'b' { Box box = $1; $$.reset(new int(box ? *box : 0)); } | 'a' 'c' { $$.reset(new int(1)); }
 | n p 'a' 'b' | n 'a' 'c';
o: %empty { } | 'x' { $$.reset(new int(2)); };
p: %empty { std::cout << 'p'; } | 'x';
n: 'n' { $$.reset(new int(3)); };
%%
int yylex(yy::parser::value_type *) { return std::max(std::cin.get(), 0); }
void yy::parser::error(const std::string &message) { std::cout << message; }
int main() { return yy::parser().parse(); }
END
    fix
    succeeds myyacc -Werror -o g.cc g.y
    succeeds c++ -o g g.cc
    equal "$(printf abacxabnabnxabnac | ./g)" 012p333
}

test_a_backup_is_as_private_as_the_file() {
    grammar "%%
s: 'i' s | 'i' s 'e' s | 'x';"
    chmod 600 g.y
    fix
    equal "$(find g.y~ -perm 600)" g.y~
}

test_titles_and_reasons_fit_a_separator_and_two_midrule_actions() {
    grammar "%%
s: l ',' '.' | l; l: 'n' | 'n' ',' l;"
    report
    contains y.output "',' after l looks like a separator within it"
    grammar "%%
s: { f(); } 'a' 'b' | { f(); } 'a' 'c';"
    is_left_alone 'whether one action will do for both'
}

test_a_hidden_operator_is_written_out_and_unknown_names_are_said_to_be() {
    grammar "%token N FROB
%%
e: e op e { \$\$ = apply(\$2, \$1, \$3); } | N;
op: '+' | '*' | FROB;"
    is_left_alone 'a choice'
    fix_cause 1
    contains stderr 'for FROB it tells nothing'
    contains g.y "| e '*' e { \$\$ = apply(\$2, \$1, \$3); }"
    lacks g.y 'op'
    succeeds bison -Werror -o g.c g.y
}

test_a_rule_that_shorthand_made_is_marked_where_it_is_written() {
    grammar "%token IF ELSE
%rule %inline head: IF 'x' | IF 'y';
%%
s: head s preceded(ELSE, s)? | 'x';"
    fix
    is_clean
    contains g.y 's: head s ioption(preceded(ELSE, s)) %prec NO_ELSE'
}

test_a_merging_artefact_is_repaired_by_ielr() {
    grammar "%%
S: A 'a' | 'b' A 'c' | B 'c' | 'b' B 'a'; A: 'd'; B: 'd';"
    fix
    contains stderr 'a repair: use lr.type ielr'
    accepts 'd a' 'd c' 'b d a' 'b d c'
}

test_expectations_are_corrected_but_never_to_cover_a_loss() {
    rules="%%
s: 'i' s | 'i' s 'e' s | '(' l ')'; l: d | l d; d: 'n' | 'n' 'm' | 'n' 'm' 'n';"
    grammar "%expect 2
$rules"
    fix
    contains g.y '%expect 1'
    is_clean
    grammar "%expect 1
$rules"
    fix
    contains g.y '%expect 0'
    fails myyacc -fsyntax-only g.y
    grammar "%expect 7
%%
s: 'i' s %expect 1 | 'i' s 'e' s | 'x';"
    fix
    is_clean
}

test_the_rest_of_the_file_keeps_its_bytes() {
    printf "/* caf\351 */\r\n%%%%\r\ns: 'i' s\n | 'i' s 'e' s\r\n | 'x';" >g.y
    cp g.y original
    fix
    cmp g.y~ original
    printf "/* caf\351 */\r\n%%precedence END_OF_S\r\n%%precedence 'e'\r\n%%%%\r\n" >expected
    printf "s: 'i' s %%prec END_OF_S\n | 'i' s 'e' s\r\n | 'x';" >>expected
    cmp g.y expected
}

# save_as ENCODING: with a byte-order mark, a character past 16 bits, and lines that end in CR.
save_as() {
    { printf '\357\273\277/* \360\237\230\200 */\r' && tr '\n' '\r'; } | iconv -f UTF-8 -t "$1"
}

test_the_file_keeps_its_encoding() {
    for encoding in UTF-16LE UTF-16BE UTF-8; do
        printf '%%%%\ns: o "\303\251" "b" | "\303\251" "c";\no: | "x";\n' | save_as $encoding >g.y
        fix
        printf '%%%%\ns: "\303\251" "b" | "x" "\303\251" "b" | "\303\251" "c";\n' |
            save_as $encoding | cmp - g.y
    done
}

test_a_patch_changes_nothing_and_gives_the_same_file() {
    printf "%%token IF ELSE\r\n%%%%\r\ns: IF s | IF s ELSE s | o 'a' 'b' | 'a' 'c';\r\no: | 'x';" >g.y
    cp g.y original
    succeeds myyacc --search-steps=50000 --apply-fixes --diff g.y
    mv stdout g.patch
    cmp g.y original
    [ ! -e g.y~ ] || fail 'a backup'
    succeeds patch --binary -o patched g.y g.patch
    fix
    cmp g.y patched
    is_clean
}

test_old_spellings_are_updated_and_shown_as_fixits() {
    cat >g.y <<'END'
%pure_parser
%name-prefix = "foo"
%output = "x.c"
%error-verbose
%define lr.default-reductions "most"
%define api.token.prefix "T_"
%token_table
%%
s: 'a' | { } | t;
t: 'b' u; u: %empty;
END
    succeeds myyacc -ffixit -fsyntax-only g.y
    contains stderr 'fix-it:"g.y":{1:1-1:13}:"%define api.pure"'
    contains stderr 'fix-it:"g.y":{2:1-2:21}:"%define api.prefix {foo}"'
    succeeds myyacc --update g.y
    contains stderr "file 'g.y' was updated (backup: 'g.y~')"
    same g.y <<'END'
%define api.pure
%define api.prefix {foo}
%output "x.c"
%define parse.error verbose
%define lr.default-reduction most
%define api.token.prefix {T_}
%token-table
%%
s: 'a' | %empty { } | t;
t: 'b' u; u: %empty;
END
    [ ! -e x.c ] || fail 'a parser was written'
    is_clean
}

test_what_cannot_be_mended_is_refused() {
    grammar '%%
s: missing;'
    fails myyacc --apply-fixes g.y
    [ ! -e g.y~ ] || fail 'a backup'
    grammar "%%
s: 'x';"
    fails myyacc --diff g.y
    contains stderr '--diff goes with'
    fails myyacc --apply-fixes - <g.y
    contains stderr 'standard input cannot be changed'
    fails myyacc --apply-fixes=1 --apply-fixes=2 g.y
    contains stderr 'at a time'
    fails myyacc --apply-fixes --analyze g.y
    contains stderr 'a question does not go with'
}
