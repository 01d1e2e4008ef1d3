# Grammars that are huge, deep or endless are either handled or refused with the way out.

test_an_expansion_that_never_ends_is_refused() {
    echo '%rule f(X): X | f(g(X)); %rule g(X): X; %% s: f("a");' >t.y
    fails myyacc t.y
    contains stderr 'the expansion of f does not end'

    echo '%rule f(X): X | f(g(X, X)); %rule g(X, Y): X Y; %% s: f("a");' >t.y
    fails myyacc t.y
    contains stderr '--max-expansions raises the limit'

    echo '%% s: a; %rule %inline a: b; %rule %inline b: "x" a;' >t.y
    fails myyacc t.y
    contains stderr 'it is %inline and contains itself'
}

test_inlining_that_multiplies_rules_meets_a_limit_that_can_be_raised() {
    echo '%rule %inline b: "0" | "1"; %% many: b b b b b b b b;' >t.y
    fails myyacc --max-expansions=1000 t.y
    contains stderr 'the expansion of many adds more than 1000 symbols'
    myyacc -v t.y
    contains y.output '256     | "1" "1" "1" "1" "1" "1" "1" "1"'
}

# repeated COUNT TEXT
repeated() {
    awk -v count="$1" -v text="$2" 'BEGIN { while (count-- > 0) printf "%s", text }'
}

test_one_inlined_rule_that_would_be_huge_is_refused_before_it_is_made() {
    echo "%rule %inline a: $(repeated 900 '"x" '); %rule %inline b: $(repeated 900 'a ');
          %% huge: $(repeated 50000 'b ');" >t.y
    fails myyacc -fno-caret t.y
    contains stderr 'the expansion of huge adds more than'
}

test_deep_brackets_are_refused_in_shorthand_and_copied_in_code() {
    echo "%% deep: $(repeated 200000 'option(') 'a' $(repeated 200000 ')');" >t.y
    fails myyacc -fno-caret t.y
    contains stderr 'nested more than 100 deep in a rule for deep; --max-nesting'
    equal "$(grep -c error stderr)" 1

    echo "%rule id(X): X; %% deep: $(repeated 150 'id(') 'a' $(repeated 150 ')');" >t.y
    myyacc --max-nesting=150 t.y

    echo "%% s: $(repeated 200000 '{') $(repeated 200000 '}');" >t.y
    myyacc t.y
}

test_a_token_code_has_a_limit() {
    echo '%token BIG 2000000000 %% s: BIG;' >t.y
    fails myyacc t.y
    contains stderr 'the code of token BIG is above 16777216; --max-token-code'

    echo '%token SMALL 1000 %% s: SMALL;' >t.y
    fails myyacc --max-token-code=999 t.y
    myyacc --max-token-code=1000 t.y
}

test_a_chain_of_100000_rules_is_read() {
    awk 'BEGIN { print "%%"; for (i = 0; i < 100000; i++) print "r" i ": 1 r" i + 1 ";"; print "r" i ": ;" }' |
        sed "s/: 1 /: 'a' /" >t.y
    myyacc -fsyntax-only t.y
}

test_a_rule_with_50000_named_references_is_read() {
    awk 'BEGIN { print "%% s:"; for (i = 0; i < 50000; i++) print "\"a\"[x" i "]"
                 print "{"; for (i = 0; i < 50000; i++) print "$x" i ";"; print "$x50000; }" }' >t.y
    fails myyacc t.y
    contains stderr 'no symbol here is called x50000'
    equal "$(grep -c error: stderr)" 1
}
