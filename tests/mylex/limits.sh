# Large specifications work, and ones past a limit are refused by name.

# repeat COUNT TEXT
repeat() {
    awk -v count="$1" -v text="$2" 'BEGIN { while (count-- > 0) printf "%s", text }'
}

# refused LINE OPTION [ARGUMENT...]: t.l gets one error, at that line, which names the option.
refused() {
    line=$1 option=$2
    shift 2
    fails mylex "$@" t.l
    equal "$(grep -c ': error: ' stderr)" 1
    contains stderr "t.l:$line:1: error: "
    contains stderr "$option=N raises the limit"
    test ! -e lex.yy.c
}

test_an_exponential_dfa_is_refused_with_the_rule_at_fault() {
    printf '%%%%\n[a-z]+ ;\n(a|b)*a(a|b){40} ;\nabab ;\n' >t.l
    refused 3 --max-states
}

test_the_limit_on_states_can_be_moved() {
    printf '%%%%\n(a|b)*a(a|b){8} ;\n' >t.l
    refused 2 --max-states --max-states=500
    succeeds mylex --max-states=600 t.l
}

test_the_automata_for_splits_and_captures_have_the_same_limit() {
    printf '%%%%\ny ;\nx+/(a|b){40}a(a|b)* ;\n' >t.l
    refused 3 --max-states --max-states=1000
    printf '%%%%\ny ;\n(?<x>(a|b)*a(a|b){8})|(?<y>(a|b)*) ;\n' >t.l
    refused 3 --max-states --max-states=300
}

test_huge_counted_repeats_are_refused() {
    printf '%%%%\nb ;\n((a{1000}){1000}){1000} ;\nc ;\n' >t.l
    refused 3 --max-nfa
    printf '%%%%\n(""{99999999999999999999}){99999} ;\n' >t.l
    refused 2 --max-nfa
}

test_definitions_that_double_are_refused() {
    awk 'BEGIN { print "D0 a"; for (i = 0; i < 50; i++) printf "D%d {D%d}{D%d}\n", i + 1, i, i }' >t.l
    printf '%%%%\n{D3} ;\n{D50} ;\n{D49} ;\n' >>t.l
    refused 54 --max-expansion
}

test_deep_nesting_is_refused() {
    { echo %%; repeat 200000 '('; printf a; repeat 200000 ')'; echo; } >t.l
    refused 2 --max-nesting
    { printf '%%%%\na'; repeat 200000 '*'; echo; } >t.l
    refused 2 --max-nesting
}

test_the_deepest_nesting_that_can_be_allowed_works() {
    { echo %%; repeat 9999 '(a|'; printf '(?<x>b)'; repeat 9999 ')?'; echo ' yycapture(x);'; } >t.l
    succeeds mylex --max-nesting=20000 t.l
    fails mylex --max-nesting=20001 t.l
    contains stderr 'from 1 to 20000'
}

test_counted_repeats_give_a_minimal_dfa() {
    printf '%%%%\n[0-9A-F]{1,100}0{1,400} return 1;\n' >t.l
    succeeds mylex -v t.l
    contains stderr ' 601 DFA states'
}

test_twenty_thousand_keywords_need_no_option() {
    awk 'BEGIN { print "%%"; for (i = 1; i <= 20000; i++) printf "keyword_%05d return 1;\n", i }' >t.l
    succeeds mylex -v t.l
    contains stderr ' 20000 rules'
}
