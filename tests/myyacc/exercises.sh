# Standard exercises of compiler courses, and their answers.

# steps METHOD SENTENCE: of the grammar in g, into the file `steps`, without the line of the sentence.
steps() {
    printf '%s\n' "$2" | myyacc --steps="$1" g | sed 1d >steps
}

test_the_steps_of_an_ll1_parse() {
    echo "E -> T E'; E' -> + T E' | ε; T -> F T'; T' -> * F T' | ε; F -> ( E ) | id" >g
    steps ll1 'id + id * id'
    same steps <<'END'
stack           input              action
$end E          id + id * id $end  predict E: T E'
$end E' T       id + id * id $end  predict T: F T'
$end E' T' F    id + id * id $end  predict F: id
$end E' T' id   id + id * id $end  match id
$end E' T'      + id * id $end     predict T': %empty
$end E'         + id * id $end     predict E': + T E'
$end E' T +     + id * id $end     match +
$end E' T       id * id $end       predict T: F T'
$end E' T' F    id * id $end       predict F: id
$end E' T' id   id * id $end       match id
$end E' T'      * id $end          predict T': * F T'
$end E' T' F *  * id $end          match *
$end E' T' F    id $end            predict F: id
$end E' T' id   id $end            match id
$end E' T'      $end               predict T': %empty
$end E'         $end               predict E': %empty
$end            $end               accept
accepted
END
    steps ll1 'id + )'
    contains steps 'error: no rule for T on )'
    equal "$(tail -n 1 steps)" rejected
}

# The cells of the strong LL(K) table that have several rules, as in A/ab.
crowded_cells() {
    myyacc --analyze --lookahead="$1" g | sed -n "/^strong LL($1)/,/^LL/p" | grep -v '^LL' |
        sed 's/.* on \(.*\), predict \[\([A-Z]\).*/\2\/\1/; s/ //g' | sort | xargs
}

test_first_k_follow_k_and_strong_ll_k() {
    echo 'S -> a A S b | b B S a | a; A -> a A | ε; B -> b B | a b S' >g
    myyacc --analyze --lookahead=2 g | grep '^F[A-Z]*-2' >sets
    same sets <<'END'
FIRST-2(S)  = a | a a | a b | b a | b b
FIRST-2(A)  = a | a a | %empty
FIRST-2(B)  = a b | b a | b b
FOLLOW-2(S)  = a a | a b | a $end | b a | b b | b $end | $end
FOLLOW-2(A)  = a a | a b | b a | b b
FOLLOW-2(B)  = a a | a b | b a | b b
END
    equal "$(crowded_cells 1)" 'A/a S/a'
    equal "$(crowded_cells 2)" 'A/aa A/ab S/aa S/ab'
    equal "$(crowded_cells 3)" 'A/aaa A/aab A/aba A/abb S/aaa S/aab S/aba S/abb'

    echo 'S -> a b S A b | c | a A a b S; A -> a A | ε' >g
    myyacc --analyze --lookahead=2 g | grep '^F[A-Z]*-2' >sets
    same sets <<'END'
FIRST-2(S)  = a a | a b | c
FIRST-2(A)  = a | a a | %empty
FOLLOW-2(S)  = a a | a b | b a | b b | b $end | $end
FOLLOW-2(A)  = a b | b a | b b | b $end
END
    equal "$(crowded_cells 1)" 'A/a S/a'
    equal "$(crowded_cells 2)" 'A/ab'
    equal "$(crowded_cells 3)" 'A/aba'
}

test_a_grammar_can_be_ll2_and_not_strong_ll2() {
    echo 'S -> a A a a | b A b a; A -> b | ε' >g
    myyacc --analyze --lookahead=3 g | tail -n 4 >verdicts
    same verdicts <<'END'
strong LL(2): no  on b a, predict [A: b] or [A: %empty]
LL(2): yes
strong LL(3): yes
LL(3): yes
END
    echo 'S -> A | B; A -> a A b | 0; B -> a B b b | 1' >g
    succeeds myyacc --analyze --lookahead=6 g
    contains stdout 'LR(0): yes'
    equal "$(grep -c '^LL([1-6]): no' stdout)" 6
}

test_operator_precedence_relations() {
    echo 'E -> E + T | T; T -> T * F | F; F -> ( E ) | i' >g
    myyacc --table=operator g >table
    same table <<'END'
Relations of operator precedence, from the row's symbol to the column's
        +  *  (  )  i  $end
  +     >  <  <  >  <  >
  *     >  >  <  >  <  >
  (     <  <  <  =  <  .
  )     >  >  .  >  .  >
  i     >  >  .  >  .  >
  $end  <  <  <  .  <  .

Precedence functions: f(row) and g(column) compare as the cell says
     +  *  (  )  i  $end
  f  2  4  0  4  4  0
  g  1  3  5  0  5  0

operator precedence: yes
END
    steps operator 'i*i'
    same steps <<'END'
stack       input       action
$end        i * i $end  $end < i, shift
$end i      * i $end    i > *, reduce F: i
$end F      * i $end    $end < *, shift
$end F *    i $end      * < i, shift
$end F * i  $end        i > $end, reduce F: i
$end F * F  $end        * > $end, reduce T: T * F
$end T      $end        accept
accepted
END
}

test_simple_precedence_and_its_functions() {
    echo 'S -> A ); A -> ( | A a | A S' >g
    myyacc --table=simple g | sed 1d >table
    same table <<'END'
        S  A  )  (  a  $end
  S     .  .  >  >  >  .
  A     =  <  =  <  =  .
  )     .  .  >  >  >  >
  (     .  .  >  >  >  .
  a     .  .  >  >  >  .
  $end  .  <  .  <  .  .

Precedence functions: f(row) and g(column) compare as the cell says
     S  A  )  (  a  $end
  f  2  0  2  2  2  0
  g  0  1  0  1  0  0

simple precedence: yes
END
    steps simple '(a())'
    contains steps '$end A S    ) $end          S > ), reduce A: A S'
    equal "$(tail -n 1 steps)" accepted
}

test_weak_precedence() {
    echo 'S -> b A d S | a a; A -> a S | a | d' >g
    myyacc --table=weak g | sed -n 2,8p >table
    same table <<'END'
        S  A  b  d  a   $end
  S     .  .  .  >  .   >
  A     .  .  .  =  .   .
  b     .  =  .  <  <   .
  d     =  .  <  >  <   .
  a     =  .  <  >  <=  >
  $end  .  .  <  .  <   .
END
    succeeds myyacc --analyze --table=simple g
    contains stdout 'simple precedence: no  a < a by [A: a S], and a = a by [S: a a]'
    contains stdout 'weak precedence: yes'
    contains stdout '[<=]'
    steps weak baaadaa
    contains steps 'a > d, reduce S: a a'
    equal "$(tail -n 1 steps)" accepted
}

test_the_cyk_table() {
    echo 'S -> / L; L -> ε | E / L; E -> A | B; A -> a a | a; B -> b b | b' >g
    steps cyk /aa/b/bb/
    same steps <<'END'
length  1:/  2:a  3:a  4:/  5:b  6:/  7:b  8:b  9:/
1       S    E,A  E,A  S    E,B  S    E,B  E,B  S
2       .    E,A  L    .    L    .    E,B  L
3       .    L    .    S    .    .    L
4       S    .    L    .    .    S
5       .    L    .    .    L
6       S    .    .    S
7       .    .    L
8       .    L
9       S
length 0, anywhere: L
accepted
END
}

test_ungers_partitions() {
    echo 'e -> e + t | t; t -> t * f | f; f -> 0 | 1 | ( e )' >g
    steps unger '1+0*1'
    head -n 9 steps >first
    same first <<'END'
e: e + t  on  1 + 0 * 1  (from token 1)
  1 | + | 0 * 1  fits
  1 | + 0 | * 1  fails
  1 | + 0 * | 1  fails
  1 + | 0 | * 1  fails
  1 + | 0 * | 1  fails
  1 + 0 | * | 1  fails
e: t  on  1 + 0 * 1  (from token 1)
  1 + 0 * 1  fails: t does not derive 1 + 0 * 1
END
    equal "$(tail -n 1 steps)" accepted
}

test_earleys_item_sets() {
    echo 'S -> E; E -> E Q F | F; F -> a; Q -> + | -' >g
    steps earley a-a+a
    awk '/^set/ { printf "%s%s", (NR > 1 ? "\n" : ""), $2 + 0 ":"; next }
         NF > 1 { $NF = ""; gsub(/ /, ""); printf " %s", $0; next }
         { print "\n" $0 }' steps >sets
    same sets <<'END'
1: S:.E@1 E:.EQF@1 E:.F@1 F:.a@1
2: F:a.@1 E:F.@1 S:E.@1 E:E.QF@1 Q:.+@2 Q:.-@2
3: Q:-.@2 E:EQ.F@1 F:.a@3
4: F:a.@3 E:EQF.@1 S:E.@1 E:E.QF@1 Q:.+@4 Q:.-@4
5: Q:+.@4 E:EQ.F@1 F:.a@5
6: F:a.@5 E:EQF.@1 S:E.@1 E:E.QF@1 Q:.+@6 Q:.-@6
accepted
END
}

# words LETTERS LENGTH: every word up to that length, the empty one first.
words() {
    awk -v letters="$1" -v most="$2" 'BEGIN {
        for (i = count = 0; i <= count; i++) {
            print word[i]
            for (k = 1; k <= length(letters) && length(word[i]) < most; k++)
                word[++count] = word[i] substr(letters, k, 1)
        } }'
}

# normal_form NAME SHAPE LETTERS: each alternative has the shape, where N is any nonterminal and t
# any token, and the sentences are those of g.
normal_form() {
    myyacc --transform="$1" g >new
    sed -n 's/^[^ ]* -> //p' new | tr '|' '\n' | sed "s/[A-Z][^ ]*/N/g; s/[^N ]/t/g; s/ //g" >shapes
    [ -s shapes ] || fail 'no rules'
    equal "$(grep -Evx "$2" shapes || true)" ''
    words "$3" 5 >sentences
    myyacc --steps=cyk g <sentences | grep -x 'accepted\|rejected' >before
    contains before accepted
    myyacc --steps=cyk new <sentences | grep -x 'accepted\|rejected' | same before
}

test_the_normal_forms_of_chomsky_and_greibach() {
    echo 'E -> E + T | T; T -> ( E ) | i' >g
    normal_form chomsky 'NN|t' '+()i'
    equal "$(grep -c -e '->' new)" 7
    normal_form greibach 'tN*' '+()i'
    contains new "E' -> + T | + T E'"
    echo 'S -> A A; A -> a A | b' >g
    normal_form greibach 'tN*' ab
}

test_lr1_item_sets_and_the_states_that_merge() {
    echo 'S -> C C; C -> c C | d' >g
    myyacc --table=lr1 --items g >lr1
    sed -n '/^  state 0/,/^  state 2/p; /merges/,/^$/p' lr1 >shown
    same shown <<'END'
  state 0
    $accept: . S $end
    S: . C C  on $end
    C: . c C  on c d
    C: . d    on c d
  state 1
    C: c . C  on c d
    C: . c C  on c d
    C: . d    on c d
  state 2
LR(1) states that LALR(1) merges:
  1 8 merge into 1
  2 9 merge into 2
  5 10 merge into 5

END
    succeeds myyacc --table=lalr --items g
    contains stdout '    C: d .  on c d $end'
    contains stdout '2 9 merge into 2'
    succeeds myyacc --table=slr --items g
    contains stdout '    C: . c C'
    lacks stdout ' on '
}

test_first_is_given_for_unreachable_symbols() {
    echo 'S -> a; U -> V b | c D; V -> S | ε; D -> d D' >g
    myyacc -Wnone --analyze --lookahead=2 g | grep '^Nullable\|^FIRST' >sets
    same sets <<'END'
Nullable: V
FIRST(S)  = a
FIRST(U)  = a b
FIRST(V)  = a %empty
FIRST-2(S)  = a
FIRST-2(U)  = a b | b
FIRST-2(V)  = a | %empty
END
}
