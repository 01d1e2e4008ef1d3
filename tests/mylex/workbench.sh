# --regex, --graph and --interpret.

# minimal PATTERN STATES OPTION...
minimal() {
    pattern=$1 states=$2
    shift 2
    succeeds mylex "$@" --regex "$pattern"
    equal "$(tail -n 1 stdout)" "minimal DFA: $states states"
}

test_textbook_patterns_have_their_minimal_automata() {
    minimal 'aab|bbb' 5
    minimal 'a*b|b*a' 6
    minimal '(a|b)*bb*' 2
    minimal '(a|b)*abb' 4
    minimal '(a*b*)*' 1
    [ ! -e lex.yy.c ] || fail 'a scanner was written'
}

test_any_pattern_of_a_specification_will_do() {
    minimal '""' 1
    minimal '[a]{-}[a]' 0
    minimal '^a/b+' 3
    minimal '-" "' 3
    minimal 'ab|AB' 3 -i
    minimal '[α-β]' 3 --unicode
    minimal '(a|b)*a(a|b){11}' 4096
    contains stdout 'and 2096 more'
}

test_each_stage_is_shown_in_terms_of_the_one_before() {
    mylex --regex 'ab*|cb*' | sed 1,2d >tables
    same tables <<'END'
Thompson's NFA
  state  on       goes to
  >  0   epsilon  1 2
     1   a        3
     2   c        4
     3   epsilon  5 6
     4   epsilon  7 6
     5   b        3
   * 6
     7   b        4

The subset construction
  state  a  b  c  NFA states
  >  1   3  -  2  {0 1 2}
   * 2   -  2  -  {4 6 7}
   * 3   -  3  -  {3 5 6}

The minimal DFA
  state  [ac]  b  subsets
  >  1   2     -  {1}
   * 2   -     2  {2 3}

NFA: 8 states
subset DFA: 3 states
minimal DFA: 2 states
END
}

test_faulty_patterns_and_questions_are_refused() {
    fails mylex --regex '(a'
    contains stderr '<regex>:1:1: error:'
    fails mylex --regex 'a b'
    contains stderr '<regex>:1:2: error: a blank ends a pattern'
    for pattern in '' ' a' '%%' '<<EOF>>' "$(printf 'a\nb')"; do
        fails mylex --regex "$pattern"
        same stdout </dev/null
    done
    fails mylex --max-states=100 --regex '(a|b)*a(a|b){40}'
    contains stderr '--max-states'
    printf '%%%%\na\n' >s.l
    fails mylex --regex a s.l
    fails mylex --graph --interpret s.l
    fails mylex --graph -o s.dot s.l
    fails mylex --interpret <s.l
    printf '%%option graph\n%%%%\n' >s.l
    fails mylex s.l
}

test_a_patterns_graph_has_its_three_automata() {
    succeeds mylex --graph --regex '(a|b)*abb'
    equal "$(grep -c 'subgraph cluster' stdout)" 3
    equal "$(grep -c '^  m[0-9] -> ' stdout)" 8
    equal "$(grep -c 'peripheries = 2' stdout)" 3
    contains stdout 'm3 -> m4 [label = "b"]'
    contains stdout 'n0 -> n1 [label = "ε"]'
}

test_a_scanners_graph_has_its_starts_and_rules_as_text() {
    printf '%%x S\n%%%%\n^#  ;\n<S>["\\\\]|"&lt;\351"  ;\n' >s.l
    succeeds mylex --graph s.l
    contains stdout 'label = "INITIAL ^"'
    contains stdout 'label = "S"'
    contains stdout '[label = "[\"\\\\]"]'
    contains stdout '\nline 4\n[\"\\\\]|\"&amp;lt;\\351\""]'
}

test_each_match_has_its_place_condition_and_rule() {
    cat >s.l <<'END'
%option stack
%x C
%%
[a-zé]+     return 1;
"/*"        BEGIN(C);
<C>"("      { count(); yy_push_state(INITIAL); }
")"         yy_pop_state();
<C>"*/"     { BEGIN 0; }
<C><<EOF>>  return 2;
END
    printf 'é\r\n/*(a)*/\377\0/*' >input
    succeeds mylex --interpret s.l <input
    same stdout <<'END'
1:1      INITIAL  line 4: [a-zé]+  "é"
1:2      INITIAL  default rule     "\r"
1:3      INITIAL  default rule     "\n"
2:1      INITIAL  line 5: "/*"     "/*"            -> C
2:3      C        line 6: "("      "("             -> INITIAL
2:4      INITIAL  line 4: [a-zé]+  "a"
2:5      INITIAL  line 7: ")"      ")"             -> C
2:6      C        line 8: "*/"     "*/"            -> INITIAL
2:8      INITIAL  default rule     "\377"
2:9      INITIAL  default rule     "\000"
2:10     INITIAL  line 5: "/*"     "/*"            -> C
2:12     C        line 9: <<EOF>>  ""
END
}

test_actions_that_cannot_be_followed_are_named() {
    cat >s.l <<'END'
%s S
%{
#define LEAVE() helper()
%}
%%
a   if (x) BEGIN(S);
b   { if (x) { y(); BEGIN(S); } }
c   { if (x) return 1; BEGIN(S); }
d   BEGIN(saved);
e   yyless(0);
f   REJECT;
g   LEAVE();
h   { /* BEGIN(S); */ puts("unput(0)"); input = 1; harmless(); }
i   { if (x) { y(); } BEGIN(S); return 1; }
%%
void harmless(void) { }
void helper(void) { if (x) { unput('a'); } }
END
    printf abcdefghi >input
    succeeds mylex --interpret s.l <input
    equal "$(grep -c INITIAL stdout)" 9
    contains stdout '(cannot follow yyless)'
    sed -n '8,$p' stdout | tr -s ' ' >rest
    same rest <<'END'
1:8 INITIAL line 13: h "h"
1:9 INITIAL line 14: i "i" -> S

The interpreter cannot follow these actions, so after one the scanner may differ:
 a conditional BEGIN line 6, line 7, line 8
 a computed BEGIN line 9
 yyless line 10
 REJECT line 11
 LEAVE line 12
END
}

test_the_interpreter_stops_where_the_scanner_would_get_no_further() {
    printf '%%option nodefault stack\n%%%%\na*/b ;\np yy_pop_state();\nq*/r yy_push_state(0);\n' >s.l
    for case in 'ab:loops' 'x:jammed' 'p:no state to pop' 'r:loops'; do
        printf '%sa' "${case%:*}" >input
        succeeds mylex -w --interpret s.l <input
        tail -n 1 stdout >last
        contains last "${case#*:}"
    done
}

test_a_token_may_be_longer_than_one_read() {
    printf '%%%%\n[0-9\\n]+ ;\n' >s.l
    { printf x; seq 50000; printf y; } >input
    succeeds mylex --interpret s.l <input
    equal "$(cut -d ' ' -f 1 stdout | xargs)" '1:1 1:2 50001:1'
}

# random_scanner SEED OPTION: prints the line and the text of each match. Also writes `input`.
random_scanner() {
    LC_ALL=C awk -v seed="$1" -v option="$2" '
        function roll(n) { seed = seed * 16807 % 2147483647; return int(seed / 7) % n }
        function pick(words, all, count) { count = split(words, all, "[ ]"); return all[roll(count) + 1] }
        function atom() { return pick("a b c . [ab] [^a] \\n \303\251 (a|bc)") }
        function more() { return roll(3) ? atom() pick("* + ? {1,2}") more() : "" }
        BEGIN {
            print "%option main " option "\n%s S\n%x X"
            print "%{\n#include \"show.h\"\n%}\n%%"
            for (line = 8; line < 18; line++)
                print pick("<*> <*> <S> <X> <INITIAL,X>") (roll(5) ? "" : "^") atom() more() \
                      (roll(3) ? "" : roll(3) ? "/" atom() more() : "$"),
                      "{ show(" line ", yytext, yyleng);", (roll(2) ? "" : "BEGIN(" pick("0 S X") ");"), "}"
            for (i = 0; i < 600; i++)
                printf pick("a a a b b c c \n \303\251 \303 d") >"input"
        }'
}

test_the_interpreter_splits_as_compiled_scanners_do() {
    cat >show.h <<'END'
#include <stdio.h>
#include <string.h>
#define ECHO show(0, yytext, yyleng)
static void show(int line, const char *text, int length) {
    printf("%d \"", line);
    for (int i = 0; i < length; i++)
        if (i + 1 < length && memcmp(text + i, "\303\251", 2) == 0)
            printf("%.2s", text + i++);
        else
            printf(text[i] == '\n' ? "\\n" : text[i] & 0x80 ? "\\%o" : "%c", text[i] & 0xFF);
    puts("\"");
}
END
    for seed in 1 2 3 4 5; do
        for option in 8bit unicode; do
            random_scanner $seed $option >s.l
            mylex -w --backend=tables -o s.c s.l
            compile scanner s.c
            ./scanner <input >>compiled
            mylex -w --interpret s.l <input |
                awk '{ print $3 == "line" ? $4 + 0 " " $6 : "0 " $5 }' >>interpreted
        done
    done
    same interpreted <compiled
    [ "$(grep -c '^[1-9]' compiled)" -gt 500 ] || fail 'too few rules matched'
}

test_the_row_of_an_end_of_file_rule_lines_up_with_the_others() {
    printf '%%%%\na  ;\n<<EOF>>  return 0;\n' >s.l
    printf a >input
    succeeds mylex --interpret s.l <input
    same stdout <<'END'
1:1      line 2: a        "a"
1:2      line 3: <<EOF>>  ""
END
}
