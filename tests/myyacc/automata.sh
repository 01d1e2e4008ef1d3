# Kinds of LR, the resolution of conflicts, what is said about them, and the limits.

state_count() { grep -c '^State [0-9]*$' y.output; }

write_lr1_grammar() {
    cat >g.y <<'EOF'
%%
s: a 'x' | 'b' a 'y' | b 'y' | 'b' b 'x';
a: 'd';
b: 'd';
EOF
}

test_each_lr_type_builds_its_own_automaton() {
    write_lr1_grammar
    for row in 'lr0 13 5' 'slr 13 2' 'lalr 13 2'; do
        set -- $row
        succeeds myyacc -v -Dlr.type=$1 g.y
        equal "$(state_count)" $2
        contains stderr "g.y: warning: $3 reduce/reduce conflicts"
    done
    for type in ielr canonical-lr; do
        succeeds myyacc -v -Dlr.type=$type g.y
        equal "$(state_count)" 14
        same stderr </dev/null
    done
}

# bison 3.8.2 loses the lookaheads of this grammar.
test_a_useless_rule_does_not_disturb_canonical_lookaheads() {
    printf "%%%%\na: 'e' | 'e' 'x' d;\nuseless: 'y';\nd: a;\n" >g.y
    succeeds myyacc --report=lookahead -Dlr.type=canonical-lr g.y
    equal "$(state_count)" 7
    lacks y.output '[]'
}

test_default_reductions_follow_the_policy() {
    printf "%%%%\ns: a 'x' | a 'y' 'z';\na: 'a' | 'a' 'b';\n" >g.y
    for row in 'most 5' 'consistent 4' 'accepting 1'; do
        set -- $row
        myyacc -v -Dlr.default-reduction=$1 g.y
        equal "$(grep -c '\$default' y.output)" $2
    done
}

test_a_state_that_shifts_error_has_no_default_reduction() {
    printf "%%%%\ns: a 'x';\na: 'a' | 'a' error;\n" >g.y
    myyacc -v g.y
    contains y.output "'x'  reduce using rule 2 (a)"
}

test_states_that_precedence_cuts_off_go_with_their_conflicts() {
    cat >g.y <<'EOF'
%left 'a'
%%
s: empty 'a' | 'a' twin;
empty: %prec 'a';
twin: 'b' | 'b';
EOF
    succeeds myyacc -v g.y
    equal "$(state_count)" 5
    lacks stderr reduce/reduce
    equal "$(grep -c 'rule useless in parser due to conflicts' stderr)" 3
    succeeds myyacc -v -Dlr.keep-unreachable-state g.y
    equal "$(state_count)" 8
    contains stderr '1 reduce/reduce conflict '
}

test_expect_must_match_both_counts() {
    printf "%%expect 1\n%%%%\ne: e '+' e | 'n';\n" >g.y
    succeeds myyacc g.y
    same stderr </dev/null
    printf "%%expect 2\n%%%%\ne: e '+' e | 'n' | 'n';\n" >g.y
    rm y.tab.c
    fails myyacc -v g.y
    contains stderr 'g.y: error: shift/reduce conflicts: 1 found, 2 expected'
    contains stderr 'g.y: error: reduce/reduce conflicts: 2 found, 0 expected'
    contains y.output 'Example:'
    [ ! -e y.tab.c ]
}

test_expect_on_a_rule_counts_that_rules_conflicts() {
    printf "%%expect 4\n%%%%\ne: e '+' e %%expect 2\n | e '*' e %%expect 1\n | 'n';\n" >g.y
    fails myyacc g.y
    contains stderr 'g.y:4:4: error: shift/reduce conflicts for rule 2: 2 found, 1 expected'
    lacks stderr 'for rule 1'
}

test_expect_rr_is_for_glr_only() {
    printf "%%expect-rr 1\n%%%%\ne: 'n' | 'n';\n" >g.y
    succeeds myyacc g.y
    contains stderr '%expect-rr applies only to GLR parsers'
    contains stderr 'warning: 1 reduce/reduce conflict '
}

test_precedence_that_decides_nothing_is_reported() {
    cat >g.y <<'EOF'
%left '+'
%left '!'
%left 'n'
%precedence '('
%%
e: e '+' e | '!' e | 'n' | '(' e ')';
EOF
    succeeds myyacc -Wprecedence g.y
    grep warning stderr | sed 's/.*warning: //' >warnings
    same warnings <<'EOF'
useless associativity for '!', use %precedence [-Wprecedence]
useless precedence and associativity for 'n' [-Wprecedence]
useless precedence for '(' [-Wprecedence]
EOF
}

test_too_many_states_are_refused_by_rule_and_option() {
    printf "%%%%\ns: 'x';\ns: '{' s s s s s s '}';\n" >g.y
    myyacc --max-states=12 g.y
    rm y.tab.c
    for options in --max-states=11 '--max-states=12 -Dlr.type=canonical-lr'; do
        fails myyacc $options g.y
        contains stderr 'g.y:3:4: error: the parser needs more than'
        contains stderr '--max-states=N raises the limit'
        [ ! -e y.tab.c ]
    done
}

test_a_long_chain_of_rules_needs_no_deep_stack() {
    awk 'BEGIN {
        print "%%\ns: a0 | X;"
        for (i = 0; i < 10000; i++) print "a" i ": a" i + 1 ";"
        print "a10000: X;\n%token X;"
    }' >g.y
    ulimit -s 256
    succeeds myyacc -v -Dlr.type=ielr --search-steps=1000 g.y
    contains y.output 'Verdict:  ambiguous'
    contains y.output 'too large to draw'
}
