# What myyacc says of a faulty grammar. In the grammars here, \n stands for a line end.

# says STATUS GRAMMAR [OPTION...] <<MESSAGES: these are all of its messages.
says() {
    status=$1
    printf '%b\n' "$2" >t.y
    shift 2
    exits "$status" myyacc -fno-caret "$@" t.y
    sed 's/^t\.y:* *//' stderr >messages
    same messages
}

# refuses GRAMMAR MESSAGE: with one error, which starts so.
refuses() {
    printf '%b\n' "$1" >t.y
    fails myyacc -fno-caret t.y
    contains stderr "t.y:$2"
    equal "$(grep -c ': error: ' stderr)" 1
    test ! -e y.tab.c
}

test_an_error_shows_the_line_and_the_range() {
    printf '%%token NUM\n%%%%\nexpr: exprr NUM | NUM;\n' >t.y
    fails myyacc t.y
    same stderr <<'END'
t.y:3:7: error: symbol 'exprr' is used, but is not defined as a token and has no rules; did you mean 'expr'?
    3 | expr: exprr NUM | NUM;
      |       ^~~~~
END
}

test_misspelt_names_get_a_suggestion() {
    refuses '%tokn A\n%%\ns: A;' "1:1: error: unknown directive '%tokn'; did you mean '%token'?"
    refuses '%define api.pur\n%%\ns:;' "1:1: error: unknown %define variable 'api.pur'; did you mean 'api.pure'?"
    refuses '%define lr.type ierl\n%%\ns:;' "1:17: error: invalid value 'ierl' for lr.type; did you mean 'ielr'?"
    refuses '%code require {}\n%%\ns:;' "1:7: error: %code takes top, requires or provides, not 'require'; did you mean 'requires'?"
    refuses '%%\ns: "a"[left] { $lefr; };' "2:16: error: invalid reference '\$lefr': no symbol here is called lefr; did you mean 'left'?"
    refuses '%%\ns: lisst("a");' "2:4: error: no %rule with parameters is called 'lisst'; did you mean 'list'?"
}

test_what_is_never_closed_is_shown_where_it_opens() {
    refuses '%%\ns: { if (x) { y; }\nt: ;' "2:4: error: this '{' is never closed"
    refuses '%{\nint x;\n%%\ns: ;' "1:1: error: this '%{' is never closed"
    refuses '%%\ns: t; /* one\nt: ;' '2:7: error: this comment is never closed'
    refuses '%token <int A\n%%\ns: A;' "1:8: error: this '<' is never closed"
    refuses '%token <int A\n%%\ns: A { if (a > b); };' "1:8: error: this '<' is never closed"
    refuses '%%\ns: { puts("x); }\n;' '2:11: error: this string is not closed on its line'
    refuses '%token A "a\n%%\ns: A;' '1:10: error: missing " at the end of the line'
}

test_reading_goes_on_after_what_is_never_closed() {
    says 1 '%token <int A\n%{\n%token B\n%%\ns: A { f(\n  | B t { g(); }\n  ; /* note\nt: u;' <<'END'
1:8: error: this '<' is never closed
2:1: error: this '%{' is never closed
5:6: error: this '{' is never closed
7:5: error: this comment is never closed
8:4: error: symbol 'u' is used, but is not defined as a token and has no rules
END
}

test_faulty_literals_are_refused() {
    refuses "%%\ns: '';" '2:4: error: empty character literal'
    refuses "%%\ns: 'ab';" '2:4: error: a character literal holds one byte'
    refuses "%%\ns: '\\\\400';" "2:5: error: invalid escape '\\400'"
    refuses '%%\ns: "\\q";' "2:5: error: invalid escape '\\q'"
    refuses '%token A 99999999999\n%%\ns: A;' '1:10: error: integer out of range'
    refuses '%token 1A\n%%\ns: ;' '1:8: error: an identifier cannot start with a digit'
    refuses '%%\ns: { \0 };' '2:6: error: code cannot hold a null character'
    refuses '%%\ns:\0302\0240;' '2:3: error: unexpected no-break space'
}

test_faulty_structure_is_refused() {
    refuses '%token A\ns: A;' '2:1: error: the rule for s must come after a line with %%'
    refuses '%token A' '1:9: error: unexpected end of file'
    refuses '%token A\n%%' '2:1: error: no rules in the input grammar'
    refuses '%%\ns: t;\nt "a";' '3:1: error: unexpected identifier; a rule starts with a name and a colon'
    refuses '%%\ns: ;\n%locations' '3:1: error: unexpected %locations; it does not belong among the rules'
    refuses '%%\ns: "a" %prec;' "2:13: error: unexpected ';'; expected identifier or"
    refuses '%token "a"\n%%\ns: ;' "1:8: error: an alias must follow the token's name"
    refuses '%type <a> s 3\n%%\ns: {};' '1:13: error: only %token and the precedence directives give'
    refuses '%parse-param { }\n%%\ns: ;' '1:14: error: this parameter has no name'
}

test_faulty_symbols_are_refused() {
    refuses '%token A\n%%\ns: A;\nA: ;' '4:1: error: rule given for A, which is a token'
    contains stderr 't.y:1:8: note: previous declaration'
    refuses '%nterm a\n%token a\n%%\ns: ;' '2:8: error: symbol a redeclared as a token'
    refuses '%left A\n%right A\n%%\ns: A;' '2:8: error: A already has a precedence'
    refuses '%token <a> A\n%type <b> A\n%%\ns: A;' '2:11: error: A already has the type <a>'
    refuses "%token A 97\n%%\ns: A 'a';" "3:6: error: token 'a' cannot have the code 97, which is that of A"
    refuses '%printer {} A\n%printer {} "a"\n%token A "a"\n%%\ns: A;' '2:10: error: "a" already has a %printer'
    refuses '%token A\n%start A\n%%\ns: A;' '1:8: error: the start symbol A is a token'
    refuses '%%\ns: s "a";' '2:1: error: start symbol s does not derive any sentence'
    refuses '%%\ns: "a" t;\nt: u "b" | t t;\nu: "c" t;' '2:1: error: start symbol s does not derive'
    contains stderr 't.y:3:1: note: t is recursive, and has no rule that ends the recursion'
    refuses '%nterm t\n%%\ns: t;' '3:1: error: start symbol s does not derive'
    contains stderr 't.y:1:8: note: t has no rules'
    refuses '%%\ns: "a" %prec s;' '2:14: error: %prec takes a token'
    refuses "%define api.token.raw\n%%\ns: 'a';" '3:4: error: character literals cannot be used'
}

test_faulty_rules_are_refused() {
    refuses '%%\ns: "a" { $2; };' "2:10: error: '\$2' is out of range: this action follows 1 symbol"
    refuses '%union { int i; }\n%%\ns: "a" { $$ = 1; };' "3:10: error: \$\$ of 's' has no declared type"
    refuses '%token <i> A\n%%\ns: A { $0; };' "3:8: error: \$0 of 's' has no declared type; write \$<type>0"
    refuses '%token A\n%%\ns: A A { $A; };' "3:10: error: ambiguous reference '\$A'"
    refuses '%token A\n%%\ns: A[a] { $A; };' "3:11: error: invalid reference '\$A'"
    contains stderr 'note: for this symbol write $a'
    refuses '%token A\n%%\ns: { $A; } A;' "3:6: error: invalid reference '\$A'"
    contains stderr 'note: a mid-rule action cannot see this A'
    refuses '%%\ns: { $.field; };' "2:6: error: invalid reference: '\$.' names no symbol"
    refuses '%%\ns: %empty "a";' '2:4: error: %empty on non-empty rule'
    refuses '%%\ns: %prec "a" %prec "b";' '2:20: error: a rule can have only one %prec'
}

test_other_languages_and_clashing_settings_are_refused() {
    refuses '%skeleton "glr2.cc"\n%%\ns: ;' "1:1: error: the skeleton 'glr2.cc' is not supported"
    refuses '%skeleton "lalr1.java"\n%%\ns: ;' "1:1: error: the skeleton 'lalr1.java' is not supported"
    refuses '%define api.value.type variant\n%%\ns: ;' '1:1: error: api.value.type variant is for parsers in C++'
    refuses '%define api.namespace {n}\n%%\ns: ;' '1:1: error: api.namespace is for parsers in C++'
    refuses '%define api.value.type {long}\n%union {int i;}\n%%\ns: ;' '1:1: error: api.value.type cannot be used together with %union'
    refuses '%glr-parser %define parse.lac full\n%%\ns: ;' '1:13: error: parse.lac is not available'
    refuses '%define lr.type ielr\n%define lr.type lalr\n%%\ns: ;' "2:1: error: %define variable 'lr.type' redefined"
    refuses '%define api.prefix {a-b}\n%%\ns: ;' '1:1: error: api.prefix must start a C name'
    refuses '%define api.prefix {}\n%%\ns: ;' '1:1: error: api.prefix cannot be empty in an impure'
    says 63 '%require "3.9"\n%%\ns: ;' <<'END'
1:1: error: this grammar requires bison 3.9, and myyacc matches bison 3.8.2
END
}

test_a_grammar_for_another_language_gets_only_the_refusal() {
    refuses '%language "Java"\n%define api.parser.class {P}\n%code imports {}\n%%\ns: ;' \
        "1:1: error: the language 'Java' is not supported"
}

test_one_run_reports_independent_errors_without_cascades() {
    says 1 '%tokn <i> A\n%union { int i; }\n%type <i> s t\n%%
s: A { $$ = $1; } | t ) { $$ = $7; } | t { $$ = $2; };
u "a";
t: u missing { $$ = 0; };' <<'END'
1:1: error: unknown directive '%tokn'; did you mean '%token'?
5:23: error: unexpected ')'; a token is written in quotes, as ')'
5:49: error: '$2' is out of range: this action follows 1 symbol
6:1: error: unexpected identifier; a rule starts with a name and a colon
7:6: error: symbol 'missing' is used, but is not defined as a token and has no rules
END
}

test_errors_of_every_stage_come_in_the_order_of_the_file() {
    says 1 '%token A 300 B 300\n%define parse.lac on\n%%\ns: missing A { $3; } B;\nt: %prec;' <<'END'
1:14: error: token B cannot have the code 300, which is that of A
1:8: note: A is declared here
2:19: error: invalid value 'on' for parse.lac; it takes 'full', 'none'
4:4: error: symbol 'missing' is used, but is not defined as a token and has no rules
4:16: error: '$3' is out of range: this action follows 2 symbols
5:9: error: unexpected ';'; expected identifier or character literal or string
END
}

test_a_missing_type_is_told_once_for_each_symbol() {
    says 1 '%token <i> A\n%token B\n%rule f(X): X;\n%%
s: A { $$ = $1; } | s B? { $$ = $1 + $2; } | f(A) { $1; };' <<'END'
5:8: error: $$ of 's' has no declared type; give s a <type> where it is declared
5:38: error: $2 of 's' has no declared type; give B a <type> where it is declared
5:53: error: $1 of 's' has no declared type; give f(A) a <type> before the colon of its %rule
END
}

test_a_fault_in_a_parameterized_rule_is_told_once() {
    refuses '%rule f(X): X { $2; };\n%%\ns: f("a") f("b");' "1:17: error: '\$2' is out of range"
}

test_the_notations_of_other_tools_get_one_error_that_says_what_to_write() {
    refuses '%left + -\n%%\ns: ;' "1:7: error: unexpected '+'; a token is written in quotes, as '+'"
    refuses '%%\ns: s - s | s / s;' "2:6: error: unexpected character '-'; a token is written in quotes"
    refuses '%token ID\n%%\ns: ID = s | ID;' "3:7: error: unexpected '='; a token is written in quotes"
    refuses '%token IF\n%%\ns: IF (s) | IF;' "3:4: error: no %rule with parameters is called 'IF'; a parenthesis"
    refuses '%%\ns: ("a" | "b")*;' "2:4: error: unexpected '('; a group needs a rule of its own"
    refuses '%%\ns: ;\nt -> "a";' '3:1: error: unexpected identifier; a rule starts with a name and a colon'
    refuses '%%\ns: ;\ntwo(X): X X;' '3:1: error: unexpected identifier; a rule with parameters starts with %rule'
    refuses '%%\ns: { } };' "2:8: error: unexpected character '}'; it closes no '{'"
    says 0 '%%\ns: "a" + "b";' <<'END'
2:8: warning: this + applies to the symbol before it; remove the blank, or for a token write '+' [-Wother]
END
}

test_warnings_that_are_on_by_default() {
    says 0 '%pure_parser\n%token <i> A, A\n%type <j> s t\n%destructor {} <i> <k>\n%%
s: A | t A { $; } | %prec P;\nt: A { $$ = $1; };\nu: ;' <<'END'
warning: 1 nonterminal useless in grammar [-Wother]
warning: 1 rule useless in grammar [-Wother]
1:1: warning: %pure_parser is deprecated; use %define api.pure [-Wdeprecated]
2:13: warning: stray ',' treated as white space [-Wother]
2:15: warning: symbol A redeclared [-Wother]
2:12: note: previous declaration
2:15: warning: the type of A is declared twice [-Wother]
2:8: note: previous declaration
4:20: warning: type <k> has a %destructor, but no symbol has that type [-Wother]
6:4: warning: type clash on default action: <j> != <i> [-Wother]
6:10: warning: unused value: $2 [-Wother]
6:14: warning: stray '$' [-Wother]
6:21: warning: empty rule for typed nonterminal, and no action [-Wother]
6:21: warning: token for %prec is not defined: P [-Wother]
8:1: warning: nonterminal useless in grammar: u (the start symbol never leads to it) [-Wother]
END
}

test_warnings_that_are_off_by_default() {
    grammar='%token A-B 0x200\n%%\ns: "a" { $$ = 1; } t { } t { $4; };\nt: ;'
    says 0 "$grammar" </dev/null
    says 0 "$grammar" -Wall <<'END'
3:8: warning: unused value: $2 [-Wmidrule-values]
3:22: warning: unset value: $$ [-Wmidrule-values]
4:3: warning: empty rule without %empty [-Wempty-rule]
END
    says 0 "$grammar" -Wdangling,yacc <<'END'
1:8: warning: POSIX Yacc forbids dashes in symbol names: A-B [-Wyacc]
1:12: warning: POSIX Yacc does not support hexadecimal literals [-Wyacc]
3:4: warning: POSIX Yacc does not support string literals [-Wyacc]
3:4: warning: string literal "a" is not the alias of any token [-Wdangling-alias]
END
}

test_one_empty_marker_asks_for_the_others() {
    says 0 '%%\ns: t u;\nt: %empty;\nu: ;' <<'END'
4:3: warning: empty rule without %empty [-Wempty-rule]
END
    says 0 '%%\ns: t u;\nt: %empty;\nu: ;' -Wno-empty-rule </dev/null
}

test_werror_shows_every_warning_and_writes_no_parser() {
    says 1 '%pure-parser %%\ns: { $; } | ;' -Werror -Wno-error=deprecated,no-conflicts-rr <<'END'
1:1: warning: %pure-parser is deprecated; use %define api.pure [-Wdeprecated]
2:6: error: stray '$' [-Werror=other]
2:12: error: rule useless in parser due to conflicts [-Werror=other]
END
    test ! -e y.tab.c
    says 0 '%%\ns: { $; };' -Werror=other -Wno-other </dev/null
    says 0 '%%\ns: { $; };' -Werror,none </dev/null
}

test_lint_finds_leaks_in_recovery_and_unused_tokens() {
    declarations='%union { char *text; int number; }\n%token <text> WORD\n%token <number> N SPARE'
    says 0 "$declarations\n%%\ns: WORD | N | error;" -Wall </dev/null
    says 0 "$declarations\n%%\ns: WORD | N | error;" --lint <<'END'
2:15: warning: WORD holds a pointer, and error recovery discards it with no %destructor; add %destructor { ... } <text> [-Wlint]
5:15: note: this rule recovers from errors
3:19: warning: token SPARE is used by no rule [-Wlint]
END
    says 0 "$declarations\n%destructor { } <text>\n%%\ns: WORD | N SPARE | error;" --lint </dev/null
    says 0 "$declarations\n%%\ns: WORD | N SPARE;" --lint </dev/null
}

test_lint_finds_the_tokens_that_a_repair_would_leak_or_cannot_insert() {
    declarations='%define parse.repair\n%union { char *text; int *tree; }\n%token <text> WORD'
    says 0 "$declarations\n%type <tree> s\n%%\ns: WORD { \$\$ = 0; };" --lint <<'END'
3:15: warning: WORD holds a pointer, and error recovery discards it with no %destructor; add %destructor { ... } <text> [-Wlint]
3:15: warning: WORD has a value, so no repair can insert it; add %insert { $$ = ...; } <text> [-Wlint]
END
    says 0 "$declarations %insert {} <*> %destructor {} <*>\n%%\ns: WORD { (void)\$1; };" --lint </dev/null
}

test_lint_sees_pointers_behind_a_typedef_or_a_macro() {
    types='%{\ntypedef struct node { char *name; } Node, *Tree;\ntypedef Tree Forest;\n%}'
    rules='%%\ns: A | B | error;'
    for declarations in '%union { Node a; Forest b; } %token <a> A <b> B' \
        '%define api.value.type union %token <Node> A <Tree> B' \
        '%define api.value.type {Tree} %token B A' '%{ #define YYSTYPE char *\n%} %token B A'; do
        printf '%b\n' "$types\n$declarations\n$rules" >t.y
        succeeds myyacc -fno-caret --lint t.y
        equal "$(sed -n 's/.*warning: \(.*\) holds a pointer.*/\1/p' stderr)" B
    done
    says 0 "$types\n%{ #define YYSTYPE Node\nint *p; %} %token A B\n$rules" --lint </dev/null
}

test_lint_finds_shorthand_that_is_never_used() {
    says 0 '%rule f(X): X;\n%rule g(X): X;\n%rule %inline h: "a";\n%%\ns: f("a");' --lint <<'END'
2:7: warning: %rule g is never used [-Wlint]
3:15: warning: %rule h is never used [-Wlint]
END
}

test_line_directives_move_messages_and_code() {
    says 1 '%%\n#line 40 "story.w"\ns: missing;' <<'END'
story.w:40:4: error: symbol 'missing' is used, but is not defined as a token and has no rules
END
    says 0 '%%\n#line 40 "story.w"\ns: { action(); };' </dev/null
    contains y.tab.c '#line 40 "story.w"'
}
