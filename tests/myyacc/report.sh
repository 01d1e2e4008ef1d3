# y.output, the explanations of conflicts, the graph and the page.

export LC_ALL=C

write_dangling_else() {
    cat >g.y <<'EOF'
%token IF ELSE ID
%%
stmt: IF ID stmt
    | IF ID stmt ELSE stmt
    | ID ';' ;
EOF
}

# explain RULES: leaves what the report says about the conflicts in the file `causes`.
explain() {
    printf '%s\n' "$1" >g.y
    succeeds myyacc -v --search-steps=100000 g.y
    sed -n '/^Cause [0-9]/,/^Grammar$/p' y.output | sed '$d' >causes
}

# added: the lines that the first fix would write.
added() { sed -n 's/^  *+ //p; /^Checked/q' causes >lines; }

verdicts() { sed -n 's/^Verdict:  \([^:]*\):.*/\1/p' causes | sort -u; }

test_without_explanations_the_report_is_bisons() {
    cat >g.y <<'EOF'
%union { int i; }
%token <i> NUM "number"
%token UNUSED
%left '+'
%right '^'
%nonassoc '<' '>'
%%
s: %empty | s t;
t: e ';' | error ';' | a 'x' | b 'x' | 'q' {} 'q' | 'q' c 'z';
e: e '+' e | e '^' e | e '<' e | e '>' e | e '*' e | NUM {};
a: 'k'; b: 'k'; c: %empty;
useless: useless 'u';
EOF
    for parts in state itemset,lookahead,solved; do
        succeeds bison --report=$parts -o theirs.c g.y
        succeeds myyacc --report=$parts -o ours.c g.y
        same ours.output <theirs.output
    done
}

test_a_dangling_else_is_explained_in_full() {
    write_dangling_else
    succeeds myyacc -v g.y
    contains y.output 'State 7 conflicts: 1 shift/reduce'
    sed -n '/^Causes/,/^Apply/p' y.output | sed 's/up to [0-9][0-9] /up to NN /' >causes
    same causes <<'EOF'
Causes

    1 a dangling ELSE (1 shift/reduce): a safe fix


Cause 1 of 1: a dangling ELSE (1 shift/reduce)

Where:    state 7, with lookahead ELSE
Shift:    stmt: IF ID stmt . ELSE stmt    (rule 2, g.y:4)
Reduce:   stmt: IF ID stmt .    (rule 1, g.y:3)
Chosen:   the shift, as a shift wins by default
Verdict:  ambiguous: one sentence has two trees
Searched: no sentence of up to NN tokens is rejected because of it; a longer one may be
Example:  IF ID IF ID stmt . ELSE stmt
Input:    IF ID IF ID ID ; ELSE ID ;

          If it shifts:
              stmt
              +---+---+
              IF  ID  stmt
                      +---+---+-----+--+-----+
                      IF  ID  stmt  .  ELSE  stmt

          If it reduces by rule 1:
              stmt
              +---+---+----------------+-----+
              IF  ID  stmt             ELSE  stmt
                      +---+---+-----+
                      IF  ID  stmt  .

Fix:      safe: declare that the shift wins
          g.y:2
            + %precedence NO_ELSE
            + %precedence ELSE
          g.y:3
            - stmt: IF ID stmt
            + stmt: IF ID stmt %prec NO_ELSE
Checked:  the two parsers were compared in every state. Each sentence that is accepted keeps its
          actions, in their order. What it silences loses no sentence of up to NN tokens. No
          conflict is left.
Apply:    --apply-fixes=1, or with all that are safe, --apply-fixes
EOF
}

test_operators_are_one_cause_and_get_their_usual_precedence() {
    explain "%%
e: e '*' e | e '+' e | e '-' e | '-' e | e '=' e | e '[' e ']' | 'n';"
    equal "$(verdicts)" ambiguous
    contains causes 'Cause 1 of 1: operators of e lack precedence (25 shift/reduce)'
    added
    same lines <<'EOF'
%right '='
%left '+' '-'
%left '*'
%precedence UNARY
%precedence '['
e: e '*' e | e '+' e | e '-' e | '-' e %prec UNARY | e '=' e | e '[' e ']' | 'n';
EOF
    contains causes 'Fix:      a choice'
}

test_a_new_operator_is_placed_among_the_declared_ones() {
    explain "%left '+'
%left '*'
%%
e: e '*' e | e '+' e | e '-' e | e '<' e | e '^' e | 'n';"
    succeeds myyacc --search-steps=100000 --apply-fixes=1 g.y
    sed '/%%/,$d' g.y >lines
    same lines <<'EOF'
%left '<'
%left '+' '-'
%left '*'
%right '^'
EOF
}

test_an_operator_on_a_precedence_line_needs_associativity() {
    explain "%precedence '+'
%%
e: e '+' e | 'n';"
    contains causes "+ %left '+'"
}

test_a_grammar_that_is_lr1_but_not_lalr_is_told_to_use_ielr() {
    explain "%%
S: A 'a' | 'b' A 'c' | B 'c' | 'b' B 'a'; A: 'd'; B: 'd';"
    equal "$(verdicts)" 'an artefact of LALR merging'
    contains causes '%define lr.type ielr'
    contains causes "Example:  'b' 'd' . 'a'"
}

test_an_lr2_grammar_gets_two_sentences_and_a_repair() {
    explain "%%
s: a 'x' 'y' | b 'x' 'z'; a: 'k'; b: 'k';"
    equal "$(verdicts)" 'not decided by one token of lookahead'
    contains causes 'Input:    k x y'
    contains causes 'Input:    k x z'
    contains causes 'Loses:    k x z'
    contains causes "+ s: 'k' 'x' 'y' | 'k' 'x' 'z';"
    lacks causes 'search-steps'
}

test_a_search_that_cannot_end_stops_and_claims_no_ambiguity() {
    explain "%%
s: p | s ';' p;
p: 'a' p 'a' | 'b' p 'b' | 'c' | q;
q: 'a' 'a' | 'b' 'b';"
    equal "$(verdicts)" 'not decided by one token of lookahead'
    contains causes 'searches'
    contains causes '100000 steps'
}

test_a_larger_budget_finds_a_deeper_ambiguity() {
    printf "%%%%\ns: a x | b y; a: 'k'; b: 'k';\nx: 'm' 'n' | 'm' 'o' 'o'; y: 'm' 'p' | 'm' 'o' 'o';\n" >g.y
    succeeds myyacc -v --search-steps=1 g.y
    contains y.output 'Verdict:  not decided'
    succeeds myyacc -v g.y
    contains y.output "Example:  'k' . 'm' 'o' 'o'"
}

test_a_mid_rule_action_a_hidden_operator_and_empty_rules_are_named() {
    explain "%%
s: 'm' { f(); } 'a' 'b' | 'm' 'a' 'c'
 | e
 | 'o' x 'z' | 'o' y 'z' 'z';
e: e op e | 'n'; op: '+' | '*';
x: %empty; y: %empty;"
    contains causes 'a mid-rule action in s forces an early choice'
    contains causes 'To run the action at g.y:2,'
    contains causes 'an operator is hidden in op'
    contains causes "e: e '+' e | e '*' e | 'n';"
    contains causes 'two empty rules compete, of x and of y'
}

test_each_input_shown_is_a_sentence_that_the_interpreter_takes() {
    explain '%token A X "A" PLUS "+" TWO "a b"
%start s t
%%
s: s TWO s | X | '"'('"' A '"')'"';
t: t '"'+'"' t | t PLUS t | '"'.'"';'
    sed -n 's/^Input: *//p' causes | sort >inputs
    same inputs <<'EOF'
s: "A" "a b" "A" "a b" "A"
t: . + . + .
EOF
    succeeds myyacc --all-parses g.y <inputs
    equal "$(grep -c '^2 parses$' stdout)" 2
}

test_an_empty_input_is_said_to_be_empty() {
    explain "%%
s: x | y; x: %empty; y: %empty;"
    contains causes 'Input:    (no tokens)'
}

test_an_else_in_an_optional_part_dangles_and_its_fix_can_be_copied() {
    export LC_ALL=C.UTF-8
    explain "%token IF ELSE
%%
s: IF s rest | 'x'; rest: %empty | ELSE s;"
    contains causes 'a dangling ELSE'
    contains causes 'rest: %empty %prec NO_ELSE'
}

test_one_fix_settles_a_conditional_expression_among_operators() {
    explain "%token IF THEN ELSE
%%
e: e '+' e | IF e THEN e | IF e THEN e ELSE e | 'n';"
    added
    same lines <<'EOF'
%precedence THEN
%right ELSE
%left '+'
EOF
}

test_a_dangling_else_on_the_line_of_then_needs_associativity() {
    explain "%token IF
%precedence THEN ELSE
%%
s: IF THEN s | IF THEN s ELSE s | 'x';"
    added
    same lines <<'EOF'
%right THEN ELSE
EOF
}

test_the_optional_ends_of_one_rule_and_one_optional_end_of_many_are_one_cause() {
    explain "%%
l: d | l d; d: 'n' 'm' | 'n' 'm' 'x' | 'n' 'm' 'y' | 'x' | 'y';"
    contains causes "Cause 1 of 1: the optional 'x' or 'y' at the end of d"
    explain "%%
l: d | l d; d: 'a' | 'a' e | 'b' | 'b' e | 'c' | 'c' e | e; e: 'x' | 'y';"
    contains causes 'Cause 1 of 1: the optional e at the end of d'
}

test_a_cast_is_marked_and_its_bracket_gets_no_precedence() {
    explain "%%
e: e '+' e | '(' 't' ')' e | 'n';"
    contains causes "| '(' 't' ')' e %prec UNARY"
    lacks causes "%precedence ')'"
}

test_an_operator_of_two_tokens_is_hidden_too() {
    explain "%token NOT IN
%%
e: e op nl e | 'n'; op: '+' | NOT IN; nl: %empty | ';';"
    contains causes 'an operator is hidden in op'
    contains causes 'e NOT IN nl e'
}

test_a_glr_parser_is_not_told_to_become_one() {
    explain "%glr-parser
%%
s: a 'x' 'y' | b 'x' 'z' | 'q' | c; a: 'k'; b: 'k'; c: 'q';"
    lacks causes '%glr-parser'
    contains causes '%dprec'
}

test_an_item_of_a_long_rule_shows_only_what_is_near_its_dot() {
    awk 'BEGIN { printf "%%token A\n%%%%\ns:"; for (i = 0; i < 300; i++) printf " A" }' >g.y
    succeeds myyacc -v g.y
    equal "$(sed -n '/^Grammar/,/^Terminals/p' y.output | awk '$2 == "s:" { print NF - 2 }')" 300
    equal "$(sed -n '/^State 150$/,/^State/p' y.output | sed -n 's/\( A\)\{100\}/ _/gp')" \
        '    1 s: ... _ . _ ...'
}

test_the_count_of_conflicts_points_at_the_explanations() {
    write_dangling_else
    succeeds myyacc g.y
    contains stderr 'rerun with -v'
    succeeds myyacc -v --report-file=why.txt g.y
    contains stderr 'why.txt explains each conflict'
    contains why.txt 'Example:'
    succeeds myyacc -Wcounterexamples g.y
    contains stderr 'Example:  IF ID IF ID stmt . ELSE stmt'
    lacks stderr "$(printf '\033')"
    succeeds myyacc -Wcounterexamples --color=always g.y
    contains stderr "$(printf '\033[1;31m.\033[0m')"
}

test_a_report_without_conflicts_does_not_speak_of_them() {
    printf "%%left '+'\n%%%%\ne: e '+' e | 'n';\n" >g.y
    myyacc -v g.y
    lacks y.output conflicts
    lacks y.output warning:
}

write_awkward_names() {
    printf '%s\n' '%%' \
        's: "<b>&amp;</b>" | "\"]; x -> y [\\" | s s | "caf'"$(printf '\351')"'";' >g.y
}

test_names_stay_text_in_the_graph() {
    write_awkward_names
    succeeds myyacc --graph=g.gv g.y
    contains g.gv '[style=solid label="\"<b>&amp;amp;</b>\""]'
    contains g.gv '[style=solid label="\"\\\"]; x -> y [\\\\\""]'
    contains g.gv 'caf&#233;'
    contains g.gv 'R3d" [label="R3", fillcolor=5'
}

# tests/slow/page.sh tries the page in a browser.
test_the_page_has_conflicts_first_whole_links_and_names_as_text() {
    write_awkward_names
    succeeds myyacc --html=g.html g.y
    contains g.html '&quot;&lt;b&gt;&amp;amp;&lt;/b&gt;&quot;'
    lacks g.html '&amp;</b>'
    lacks g.html 'src='
    equal "$(sed -n 's/.*<h2 id="\([a-z]*\)".*/\1/p' g.html | xargs)" \
        'conflicts sentence grammar tokens states'
    equal "$(grep -c '<svg' g.html)" 2
    contains g.html '<dt>Used in</dt><dd><a href="#n6">$accept</a>, <a href="#n7">s</a></dd>'
    tr '<' '\n' <g.html | sed -n 's/^a href="#*\([^"]*\)".*/\1/p' | grep -v '^s[0-9]' | sort -u >targets
    tr '<' '\n' <g.html | sed -n 's/^[a-z2]* id="\([^"]*\)".*/\1/p' | sort >anchors
    contains targets r1
    equal "$(comm -23 targets anchors)" ''
}

test_the_page_does_not_repeat_a_long_list_of_shifts() {
    awk 'BEGIN {
        print "%%"
        for (i = 0; i < 400; i++) print "s: \"a" i "\" word;"
        for (i = 0; i < 400; i++) print "word: \"w" i "\";"
    }' >g.y
    myyacc --html=g.html g.y
    [ "$(sed -n '/id="data"/,/<.script>/p' g.html | wc -c)" -lt 100000 ]
}

# drawn OPTION...: the states of the graph, and then its arrows between states.
drawn() {
    succeeds myyacc "$@" g.y
    sed -n 's/^  \([0-9]*\) .label="State.*/\1/p' y.gv | xargs
    sed -n 's/^  \([0-9]*\) -> \([0-9][0-9]*\) .*/\1>\2/p' y.gv | xargs
}

test_the_graph_can_be_the_neighbourhood_of_a_state_or_a_conflict() {
    printf '%s\n' '%%' "s: 'a' 'b' 'c' 'd' 'e';" >g.y
    equal "$(drawn --graph-state=3 | xargs)" '1 3 5 1>3 3>5'
    contains y.gv 'Arrows not drawn: 1 in, 0 out'
    equal "$(drawn --graph-state=3 --graph-radius=2 | sed -n 1p)" '0 1 3 5 6'
    equal "$(drawn --graph-state=0 --graph-radius=99)" "$(drawn --graph)"
    printf '%s\n' '%%' "s: 'i' s | 'i' s 'e' s | 'i' s 'x' | 'o';" >g.y
    myyacc -v g.y
    token=$(sed -n 's/^Where: .*lookahead //p' y.output | head -n 1)
    target=$(sed -n "s/^ *$token *shift, and go to state //p" y.output | head -n 1)
    equal "$(drawn --graph-conflict=1 | sed -n 1p)" "1 4 $target"
    contains y.gv 'R1d" [label="R1", fillcolor=5'
}

test_a_neighbourhood_needs_one_centre_that_exists() {
    printf '%s\n' '%%' "s: 'a';" >g.y
    fails myyacc --graph-state=4 g.y
    contains stderr 'the last state is 3'
    fails myyacc --graph-conflict=1 g.y
    contains stderr 'the grammar has 0 causes of conflict'
    fails myyacc --graph-state=1 --graph-conflict=1 g.y
    contains stderr 'only one centre'
    fails myyacc --graph --graph-radius=2 g.y
    contains stderr 'needs --graph-state or --graph-conflict'
    fails myyacc --graph-state=x g.y
    fails myyacc --graph-state=1 --analyze g.y
    [ ! -e y.gv ]
}

test_a_report_past_its_size_limit_is_refused_and_not_written() {
    awk 'BEGIN { printf "%%token A_TOKEN\n%%%%\ns:"; for (i = 0; i < 900; i++) printf " A_TOKEN" }' >g.y
    for option in "-v --report-file" --graph; do
        fails myyacc --max-report-size=1 $option=big g.y
        contains stderr 'big would be larger than 1 MB'
        contains stderr '--max-report-size=N raises'
        [ ! -e big ]
        succeeds myyacc --max-report-size=2 $option=big g.y
        contains big 'State 902'
        rm big
    done
    awk 'BEGIN { printf "%%token A_TOKEN\n%%%%\ns:"; for (i = 0; i < 9000; i++) printf " A_TOKEN" }' >g.y
    fails myyacc --max-report-size=1 --html=big g.y
    contains stderr 'big would be larger than 1 MB'
    [ ! -e big ]
}

test_each_state_as_code_shows_the_items_that_the_report_gives_it() {
    myyacc -v --backend=code -o calc.c "$ROOT/examples/calc/parser.y"
    # Both become lines of a state, a rule, and the rule's symbols with the dot.
    sed -n '/^    \/\* State /,/^yystate/{ s, \*/$,,; s,^ */*\*,,; p; }' calc.c | tr : ' ' |
        awk '$1 == "State" { state = $2 } $1 ~ /^[0-9]+$/ { $2 = ""; print state, $0 }' >code
    sed -n '/^State 0/,$ s/•/./; /^State 0/,$ p' calc.output |
        awk '$1 == "State" { state = $2 } $1 ~ /^[0-9]+$/ { $2 = ""; print state, $0 }' >report
    contains code "14 14  '-' expression ."
    equal "$(grep -vxFf report code)" ''
}
