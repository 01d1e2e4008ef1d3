# --analyze, --table and --transform.

# textbook 'E: E+T | T; T: i': writes g.y. Capitals are nonterminals, and other characters tokens.
textbook() {
    printf '%%%%\n%s;\n' "$(echo "$1" | sed "s/[^A-Z:;| ]/'&'/g; s/[A-Z]/ & /g; s/''/' '/g")" >g.y
}

# classes RULES 'LL(1) LR(0) SLR(1) LALR(1) LR(1)' LALR_STATES LR1_STATES LALR_CONFLICTS
classes() {
    textbook "$1"
    succeeds myyacc --analyze g.y
    equal "$(awk '/^[A-Z]*\([01]\): / { printf "%s ", $2 }' stdout)" "$2 "
    for method in ll1 lr0 slr lalr lr1; do
        myyacc --table=$method g.y >$method
        if grep -q '\[[sr0-9]*/' $method; then printf 'no '; else printf 'yes '; fi
    done >marks
    equal "$(cat marks)" "$2 "
    equal "$(sed -n 's/ states, .*//p' lalr lr1 | xargs)" "$3 $4"
    equal "$(grep -o '\[[sr][0-9]*/' lalr | cut -c 2 | tr -d '\n')" "${5-}"
}

test_textbook_grammars_have_their_classes_states_and_conflicts() {
    classes 'E: E+T | T; T: T*F | F; F: (E) | i' 'no no yes yes yes' 13 23
    classes 'E: TP; P: +TP | ; T: FM; M: *FM | ; F: (E) | i' 'yes no yes yes yes' 17 31
    classes 'S: L=R | R; L: *R | a; R: L' 'no no no yes yes' 11 15
    classes 'S: AA; A: aA | b' 'yes yes yes yes yes' 8 11
    classes 'S: aA | bAb | ab; A: ' 'no no no yes yes' 9 9
    classes 'S: AaAb | BbBa; A: ; B: ' 'yes no no yes yes' 11 11
    classes 'S: Aa | bAc | Bc | bBa; A: d; B: d' 'no no no no yes' 13 14 rr
    classes 'E: E+E | E*E | (E) | i' 'no no no no no' 11 19 ssss
    classes 'S: iSeS | iS | x' 'no no no no no' 8 13 s
    equal "$(ls | grep -c 'tab\.c')" 0
}

test_first_and_follow_are_the_textbooks() {
    textbook 'E: TP; P: +TP | ; T: FM; M: *FM | ; F: (E) | i'
    myyacc --analyze g.y | sed '/^LL/,$d' >facts
    same facts <<'END'
Nullable: P M

FIRST(E)  = '(' 'i'
FIRST(P)  = '+' %empty
FIRST(T)  = '(' 'i'
FIRST(M)  = '*' %empty
FIRST(F)  = '(' 'i'

FOLLOW(E)  = ')' $end
FOLLOW(P)  = ')' $end
FOLLOW(T)  = '+' ')' $end
FOLLOW(M)  = '+' ')' $end
FOLLOW(F)  = '+' '*' ')' $end

Useless symbols: none
Left recursion: none
Cycles: none

END
}

test_each_no_names_its_rules_and_token_whatever_the_precedence() {
    printf "%%right 'i' 'e'\n%%%%\nS: 'i' S 'e' S | 'i' S | 'x';\n" >g.y
    succeeds myyacc --analyze g.y
    contains stdout "LL(1): no    on 'i', predict [S: 'i' S 'e' S] or [S: 'i' S]"
    contains stdout "LALR(1): no  on 'e', shift for [S: 'i' S 'e' S] or reduce by [S: 'i' S]"
    contains stdout 'the parser has 0 shift/reduce and 0 reduce/reduce conflicts'
}

test_useless_symbols_recursion_and_cycles_are_named() {
    textbook 'S: Sa | Ab | NHc | C | Dz; A: Sd; N: ; H: NHh | h; C: CN | c; D: dD; U: c'
    myyacc -Wnone --analyze g.y | sed -n '/^Useless/,/^$/p' >facts
    same facts <<'END'
Useless symbols:
  'z'  is a token that no useful rule has
  D    derives no sentence
  U    is unreachable by useful rules
Left recursion:
  S  direct                     S: S 'a'
  A  through S                  A: S 'd'
  H  direct, behind nullable N  H: N H 'h'
  C  direct                     C: C N
Cycles:
  C  direct  C: C N

END
}

test_a_table_shows_every_action_and_marks_conflicts() {
    textbook 'S: iSeS | iS | x'
    myyacc --table=slr g.y | sed 1,7d >table
    same table <<'END'
  state  'i'  'e'      'x'  $end  S
  0      s1            s2         3
  1      s1            s2         4
  2           r3            r3
  3                         s5
  4           [s6/r2]       r2
  5                         acc
  6      s1            s2         7
  7           r1            r1

8 states, 1 conflicting cell, in [brackets]
END
    textbook 'S: iSR | x; R: eS | '
    myyacc --table=ll1 g.y | sed 1,7d >table
    same table <<'END'
     'i'  'x'  'e'    $end
  S  1    2
  R            [3/4]  4

2 nonterminals, 1 conflicting cell, in [brackets]
END
}

test_a_wide_table_is_listed_row_by_row() {
    { echo "%token $(seq -f 'T%g' 100 | xargs)"; echo '%% s: w | w s; w: T1'; seq -f '| T%g' 2 100; } >g.y
    succeeds myyacc --table=lr0 g.y
    contains stdout '  state 102'
    contains stdout '[s7/r1]    on T7'
    contains stdout 'on T1 T2 T3 T4'
}

test_the_grammar_of_only_the_empty_sentence_gets_answers() {
    textbook 'S: '
    succeeds myyacc --analyze --table=lr1 g.y
    equal "$(grep -c ': yes$' stdout)" 5
    myyacc --transform=useless,epsilon,unit,left-recursion,left-factor g.y >t.y
    echo | succeeds myyacc --all-parses t.y
    contains stdout '1 parse'
}

test_removing_left_recursion_gives_the_textbooks_grammar() {
    textbook 'E: E+T | T; T: T*F | F; F: (E) | i'
    myyacc --transform=left-recursion g.y >t.y
    contains t.y 'actions are dropped'
    equal "$(sed '1,/^%%/d' t.y | tr -d "'" | xargs)" "E : T E_tail ; E_tail : + T E_tail | %empty ; \
T : F T_tail ; T_tail : * F T_tail | %empty ; F : ( E ) | i ;"
    succeeds myyacc --analyze t.y
    contains stdout 'LL(1): yes'
}

test_a_transformed_grammar_keeps_its_tokens_precedence_and_starts() {
    cat >g.y <<'END'
%union { int n; }
%token END 0 "the end" NUM 300 LE "<=" e_tail
%left '+' LE
%precedence NEG
%start e all
%%
e: e '+' { a(); } e | e "<=" e | '-' e %prec NEG | NUM | e_tail | error '\n';
all: list(e) ';' END;
END
    myyacc --transform=useless g.y >t.y
    contains t.y '%token END 0 "the end" NUM 300'
    contains t.y '%prec NEG'
    contains t.y '%start e all'
    lacks t.y 'a();'
    echo 'all: - NUM <= NUM e_tail ;' >sentence
    succeeds myyacc -Wnone --interpret t.y <sentence
    contains stdout 'list_e'
    succeeds myyacc -Werror -o t.c t.y
    myyacc --transform=epsilon --transform=left-recursion g.y >t.y
    contains t.y 'Precedence is dropped'
    succeeds myyacc --all-parses t.y <sentence
    contains stdout '2 parses'
}

test_a_transformation_that_blows_up_is_refused() {
    { echo '%% s:'; seq -f 'o%g' 40; echo ';'; seq -f "o%g: 'a' | ;" 40; } >g.y
    fails myyacc --transform=epsilon g.y
    contains stderr 'g.y:2:1: error: --transform=epsilon writes more than 1000000 symbols'
    contains stderr '--max-expansions'
    same stdout </dev/null
    awk 'BEGIN { print "%token X Y\n%%\nn0: n40 X | Y;"
                 for (i = 1; i <= 40; i++) printf "n%d: n%d X | n%d Y;\n", i, i - 1, i - 1 }' >g.y
    fails myyacc --transform=left-recursion g.y
    contains stderr 'error: --transform=left-recursion writes more than'
}

test_a_long_chain_of_rules_is_no_trouble() {
    awk 'BEGIN { print "%token X\n%%"; for (i = 0; i < 20000; i++) printf "n%d: n%d;\n", i, i + 1
                 print "n20000: X;" }' >g.y
    myyacc --transform=epsilon,unit,left-recursion,left-factor,useless g.y >t.y
    equal "$(sed '1,/^%%/d' t.y | xargs)" 'n0 : X ;'
    echo X | succeeds myyacc --all-parses g.y
    contains stdout '(depth 20001) X'
    succeeds myyacc --table=lalr g.y
    contains stdout '20004 states'
}

test_faulty_questions_are_refused() {
    textbook 'S: a'
    fails myyacc --table=lalr1 g.y
    contains stderr "did you mean 'lalr'?"
    fails myyacc --transform=unit,epsilom g.y
    contains stderr "did you mean 'epsilon'?"
    fails myyacc --transform=unit --analyze g.y
    fails myyacc --transform=unit -o t.y g.y
    contains stderr '-o does not go with a question'
    fails myyacc --interpret - <g.y
    fails myyacc --max-states=2 --analyze g.y
    contains stderr '--max-states'
    lacks stdout 'LR(0): '
    fails sh -c '"$0" --analyze g.y >/dev/full' "$MYYACC"
    contains stderr 'cannot write standard output'
}
