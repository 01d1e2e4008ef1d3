# Grammars in the books' notation.

# reads TEXT RULES: the text, with printf's escapes, is read as those rules. So is the grammar that
# --transform prints for it.
reads() {
    printf "$1" >g
    myyacc -Werror --transform=useless g >printed
    equal "$(sed -n '/->/p' printed | paste -s -d '@' -)" "$2"
    myyacc -Werror --transform=useless printed | same printed
}

test_each_arrow_and_each_way_to_write_nothing() {
    reads 'S -> a S | ε\n' 'S -> a S | ε'
    reads 'S → a S | λ\nS ::= b\n' 'S -> a S | ε | b'
    reads 'S -> | a S' 'S -> ε | a S'
    reads 'S -> A B C a ϵ\nA -> eps\nB -> %%empty\nC -> ""\n' 'S -> A B C a@A -> ε@B -> ε@C -> ε'
    reads 'E -> λ x . E | x\n' "E -> 'λ' x . E | x"
}

test_rules_may_share_a_line_or_take_several() {
    reads 'S -> A B; A -> a, B -> b\n' 'S -> A B@A -> a@B -> b'
    reads 'S -> a\n  | b\n     c\n  -> d\n\nS -> e |\nf\n' 'S -> a | b c | d | e | f'
    reads '1. S -> a A\n(2) A -> b\n' 'S -> a A@A -> b'
    reads '# one\n// two\n/* three\n */\nS -> a # b   # four\n' 'S -> a # b'
}

test_a_semicolon_is_a_token_unless_it_ends_every_rule() {
    reads 'S -> a A ;\nA -> b\n' "S -> a A ';'@A -> b"
    reads "S -> a'; | b c\n" "S -> \"a';\" | b c"
    reads 'S -> S ; S | a ;\n' "S -> S ';' S | a ';'"
    reads 'S -> a A ;\nA -> b\n  | c ;\n' 'S -> a A@A -> b | c'
    reads 'S -> a A; A -> b | ε;\n' 'S -> a A@A -> b | ε'
}

test_names_may_have_primes_and_brackets() {
    reads "E -> a E′ E''\nE’ -> b\nE'' -> c\n" "E -> a E' E''@E' -> b@E'' -> c"
    reads '<if part> ::= <id>:=<a-b>|<a-b>\n<a-b> ::= x\n' '<if part> -> <id> := <a-b> | <a-b>@<a-b> -> x'
    reads 'Début -> ( stmt-list ) | [stmt-list]\nstmt-list -> end-if\n' \
        'Début -> ( stmt-list ) | [ stmt-list ]@stmt-list -> end-if'
}

test_any_word_without_rules_is_a_token() {
    reads 'S -> := <= $ %%%% { } \\\\ c++ ∧ ¬ error YYLEX\n' 'S -> := <= $ %% { } \\ c++ ∧ ¬ error YYLEX'
    reads 'T -> T -> T | T || T | True\n' "T -> T '->' T | T || T | True"
    reads "S -> '|' \"end if\" 'S' 'ε' '+' + ' x \"\n" "S -> '|' 'end if' 'S' 'ε' + + \"'\" x '\"'"
    echo "| 'end if' S ε + + ' x \"" >sentence
    myyacc --steps=ll1 g <sentence | tail -n 1 >outcome
    equal "$(cat outcome)" accepted
}

test_blanks_may_be_left_out_between_single_letters() {
    reads 'S->aSb|SS|ab|ε' 'S -> a S b | S S | a b | ε'
    reads "E->TE';E'->+TE'|ε;T->(E)|id" "E -> T E'@E' -> + T E' | ε@T -> ( E ) | id"
    reads 'S -> (S) | () | atom\n' 'S -> ( S ) | ( ) | atom'
    reads 'S -> aS<end mark> | <a>\n' 'S -> a S <end mark> | < a >'
    reads 'S -> 0S1 | A1\nA1 -> 01\n' 'S -> 0 S 1 | A1@A1 -> 0 1'
    echo 'S -> aSb | a b' >g
    succeeds myyacc --analyze g
    contains stderr 'g:1:6: warning: aSb is read as one token'
}

test_files_and_sentences_from_windows_are_read() {
    reads '\357\273\277S -> a S\r\n\t| b\302\240c\r\n' 'S -> a S | b c'
    printf 'S -> a S | ε\r\n' | iconv -f UTF-8 -t UTF-16 >g
    printf 'aa\r\n\r\nε\r\n' | myyacc --steps=slr g >steps
    equal "$(grep -cx accepted steps)" 3
    printf 'S -> a S | \345\r\n' >g
    succeeds myyacc --analyze g
    contains stderr 'g:1:12: warning: this byte is not UTF-8'
}

test_new_nonterminals_get_primes() {
    echo "E -> E + T | T; T -> T * E' | E'; E' -> id" >g
    myyacc --transform=left-recursion g | sed 1,2d >rules
    same rules <<'END'
E -> T E''
E'' -> + T E'' | ε
T -> E' T'
T' -> * E' T' | ε
E' -> id
END
}

test_faults_have_their_places() {
    printf 'S -> a\nA = b\na B -> c\n' >g
    fails myyacc --analyze g
    contains stderr 'g:2:1: error: a rule starts with one nonterminal and then ->'
    contains stderr 'g:3:1: error:'
    printf 'S -> a \001\n' >g
    fails myyacc --analyze g
    contains stderr 'g:1:8: error: unexpected'
    echo 'S -> a S' >g
    fails myyacc --analyze g
    contains stderr 'g:1:1: error: start symbol S does not derive any sentence'
    echo 'S -> a' >g
    fails myyacc g
    contains stderr "the books' notation is for questions"
}

test_an_arrow_in_a_yacc_file_does_not_make_it_a_book() {
    printf "/* s -> a */\n// t -> b\n%%%%\ns: 'a' { p->q; };\n" >g.y
    succeeds myyacc --analyze g.y
    contains stdout "FIRST(s)  = 'a'"
}

test_signs_that_are_typed_for_epsilon_are_empty_only_by_themselves() {
    for sign in ∈ Є Λ 𝜆; do
        reads "S -> a S | $sign\n" 'S -> a S | ε'
    done
    reads 'S -> x ∈ S | x\n' "S -> x '∈' S | x"
}

test_a_sentence_may_end_with_the_mark_of_its_book() {
    echo 'S -> a S | ε' >g
    printf '%s\n' 'a a $' 'aa#' '$' 'a ⊣ ' λ ϵ | myyacc --steps=ll1 g >steps
    equal "$(grep -cx accepted steps)" 6
    echo 'a $ a' | fails myyacc --steps=ll1 g
    contains stderr 'no token $'
    echo 'S -> a $' >g
    equal "$(printf 'a $\na\n' | myyacc --steps=cyk g | grep 'ted$' | xargs)" 'accepted rejected'
}
