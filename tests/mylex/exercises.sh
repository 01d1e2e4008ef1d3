# --textbook, --automaton and --compare, with standard exercises and their answers.

# section TITLE: the lines under that heading in `stdout`, into the file `section`.
section() {
    sed -n "/^$1/,/^\$/p" stdout | sed '1d; /^$/d' >section
}

# compares FIRST SECOND ANSWER OPTION...
compares() {
    first=$1 second=$2 answer=$3
    shift 3
    succeeds mylex "$@" --regex "$first" --compare "$second"
    equal "$(cat stdout)" "$answer"
}

# describes TEXT PATTERN: the automaton in the text, which has printf's escapes, is for that pattern,
# and so is the pattern that is made of it.
describes() {
    printf "$1" >automaton
    succeeds mylex --automaton automaton --compare "$2"
    equal "$(cat stdout)" equal
    succeeds mylex --automaton automaton
    compares "$(sed -n 's/^pattern: //p' stdout)" "$2" equal
}

test_from_an_automaton_to_a_pattern() {
    describes '0-a->1 0-a->3 0-b->3 1-b->2 2-b->1 2-a->3 3-b->3; start 0, accepts 3' '(ab(bb)*a|a|b)b*'
    succeeds mylex --automaton automaton
    section Eliminating
    same section <<'END'
  without 0  (start) to 1      a
             (start) to 3      a|b
  without 1  2 to 2            bb
             (start) to 2      ab
  without 2  (start) to 3      a|b|ab(bb)*a
  without 3  (start) to (end)  (a|b|ab(bb)*a)b*
END
    section 'The subset'
    same section <<'END'
  state  a  b  NFA states
  >  1   2  3  {0}
   * 2   -  4  {1 3}
   * 3   -  3  {3}
   * 4   3  2  {2 3}
END
}

test_minimising_a_given_dfa_round_by_round() {
    printf '0 c 1\n0 p 4\n2 c 3\n4 c 5\n1 c 1\n1 p 2\n3 c 3\n5 c 5\nstart 0\naccept 1 3 5\n' >dfa
    succeeds mylex --automaton dfa
    section Minimisation
    same section <<'END'
  round 0: {0 2 4} {1 3 5}
  round 1: {0} {1} {2 4} {3 5}
END
    section 'The minimal'
    same section <<'END'
  state  c  p  subsets
  >  1   2  3  {0}
   * 2   2  3  {1}
     3   4  -  {2 4}
   * 4   4  -  {3 5}
END
}

test_trap_states_and_unreachable_ones_are_named() {
    echo 'start q2; accept q10; q2 a q10; q2 b t; q10 a,b t; t a,b t; u a q2' | succeeds mylex --automaton -
    contains stdout '{u} cannot be reached'
    contains stdout 'round 1: {q2} {q10} {t}'
    contains stdout '{t} can never accept'
    contains stdout 'minimal DFA: 2 states'
}

test_thompsons_construction_as_courses_draw_it() {
    succeeds mylex --textbook --regex '(a|b)*bb*'
    section Thompson
    same section <<'END'
  state  on       goes to
  >  1   epsilon  2 8
     2   epsilon  3 5
     3   a        4
     4   epsilon  7
     5   b        6
     6   epsilon  7
     7   epsilon  2 8
     8   b        9
     9   epsilon  10 12
     10  b        11
     11  epsilon  10 12
   * 12
END
    section 'The subset'
    same section <<'END'
  state  a  b  NFA states
  >  1   2  3  {1 2 3 5 8}
     2   2  3  {2 3 4 5 7 8}
   * 3   2  4  {2 3 5 6 7 8 9 10 12}
   * 4   2  4  {2 3 5 6 7 8 9 10 11 12}
END
    contains stdout 'round 0: {1 2} {3 4}'
    lacks stdout 'round 1'
    equal "$(tail -n 3 stdout | xargs)" 'NFA: 12 states subset DFA: 4 states minimal DFA: 2 states'
}

test_the_residuals_of_a_pattern() {
    succeeds mylex --textbook --regex '(a|b)*ab'
    section 'The residuals'
    same section <<'END'
  state  a  b  residual
  >  1   2  1  after ε: (a|b)*ab
     2   2  3  after a: (a|b)*ab|b
   * 3   2  1  after ab: (a|b)*ab|ε
END
}

test_two_patterns_are_equal_or_have_a_shortest_word_between_them() {
    compares '(a|b)*' '(a*b*)*' equal
    compares '(ab)*a' 'a(ba)*' equal
    compares '(a|b)*abb' '(a|b)*bb' 'different: only the second matches "bb"'
    compares 'a*' 'a+' 'different: only the first matches "", the empty word'
    compares '.|\n' '.' 'different: only the first matches "\n"'
    compares 'ab' 'AB' equal -i
    compares '[α-γ]' 'α|β' 'different: only the first matches "γ"' --unicode
}

test_an_exercise_may_have_the_signs_and_letters_of_a_book() {
    compares '(a|ε)b' 'a?b' equal
    compares '∅*|λ' '""' equal
    compares 'a∅' '∅' equal
    compares '"ε"' 'ε' 'different: only the second matches "", the empty word'
    compares 'αβ*' 'α|αβ' 'different: only the first matches "αββ"'
    succeeds mylex --textbook --regex 'α[^αβ]|[aβ]'
    contains stdout 'epsilon  2 5'
    contains stdout '[^αβ]'
    contains stdout '[aβ]'
}

test_transitions_may_be_written_in_several_ways() {
    describes 'start: p\nfinal states: {q, r}\np, a -> q\np b → r  # a remark\n' 'a|b'
    describes '\357\273\277start 0\r\naccept 1\r\n0 --a, b--> 0,1\r\n' '[ab]+'
    describes "start A C; accept B'\nA ε B'\nB' eps A\nA 0 A\nC -1-> {B'}\n" '1?0*'
    describes "start 0; accept 1\n0 ( 1; 1 - 1; 1 # 1; 1 ; 1; 1-' '->1; 1 , 1; 1 \" 1; 1 [ 1" '"("[-#; ,"[]*'
    describes 'start 0; accept 1; 0 [a-c_] 1; 1 \\n 0; 1 α 1' '[a-c_](α|\n[a-c_])*'
    describes 'start 0; accept 0' ε
    describes 'start 0; accept 1; 1 a 0' ∅
}

test_faults_in_an_automaton_have_their_places() {
    printf 'start 0\n0 ab 1\n0 a\n0 -> 1\n= a 1\n' >automaton
    fails mylex --automaton automaton
    contains stderr 'automaton:2:4: error: expected a blank, a comma or an arrow: a letter is one character'
    contains stderr 'automaton:3:4: error: expected the state that the move goes to'
    contains stderr 'automaton:4:4: error: expected a letter inside the arrow'
    contains stderr 'automaton:5:1: error: expected a transition'
    echo '0 a 1' >automaton
    fails mylex --automaton automaton
    contains stderr 'no state is the start'
    echo 'start q0; 0 a 1' | succeeds mylex --automaton -
    contains stderr 'warning: q0 is named as a start, and no transition leaves it'
    contains stderr 'warning: no state accepts'
    fails mylex --automaton missing
    contains stderr missing
}

test_what_an_exercise_cannot_mean_is_refused() {
    for options in --textbook --compare=a '--regex=a --automaton=f' '--regex=a --textbook --interpret' \
        '--regex=a --compare=a --graph' '--regex=a --compare=' '--regex=a/b --textbook' \
        '--regex=a --compare=^a' '--regex=[α-γ] --textbook' '--regex=α --compare=\316\261'; do
        fails mylex $options </dev/null
        same stdout </dev/null
    done
}

test_work_that_explodes_is_refused() {
    fails mylex --max-states=1000 --textbook --regex '(a|b)*a(a|b){12}'
    contains stderr '--max-states=N raises the limit'
    fails mylex --textbook --regex '(a{1000}){1000}'
    contains stderr '--max-nfa'
    succeeds mylex --textbook --regex '(a|b)*a(a|b){8}'
    contains stdout 'The rounds of minimisation are shown for at most 100 states'
    contains stdout 'The residuals are shown for at most 100 states'
    awk 'BEGIN { print "start 0; accept 0"
                 for (i = 0; i < 400; i++) printf "%d %c %d\n", i / 20, 97 + i % 20, (i + i / 20) % 20 }' >dense
    fails mylex --automaton dense
    contains stdout 'minimal DFA: 20 states'
    contains stderr '--max-expansion'
}

test_an_exercise_can_be_drawn() {
    succeeds mylex --graph --textbook --regex '(a|b)*bb*'
    contains stdout 'label = "NFA: 12 states"'
    echo 'start p; accept q; p α q' | succeeds mylex --graph --automaton -
    contains stdout 'n0 -> n1 [label = "α"]'
    contains stdout 'd2 [peripheries = 2, label = "q"]'
}

test_signs_that_are_pasted_from_a_book_keep_their_meaning() {
    equal "$(mylex --regex '(a∪b)∗·a⁺∘(b∣∈)' --compare '[ab]*a+b?')" equal
    equal "$(mylex --regex '(a|Λ)(b|ɛ)' --compare 'a?b?')" equal
    equal "$(mylex --regex '"∪"|\∗' --compare '[∪∗]')" equal
    equal "$(mylex --unicode --regex 'a·b' --compare '"a·b"')" equal
    equal "$(echo 'start 0; accept 2; 0 ∈ 1; 1 -Λ-> 2' | mylex --automaton - --compare ε)" equal
}

test_a_plus_that_looks_like_a_choice_is_warned_of() {
    succeeds mylex --textbook --regex '(0+1)*011'
    contains stderr "a choice is '|'"
    for pattern in 'a+b+' '(ab+)*' 'a+b|c' '[0-9]+x'; do
        succeeds mylex --textbook --regex "$pattern"
        same stderr </dev/null
    done
}
