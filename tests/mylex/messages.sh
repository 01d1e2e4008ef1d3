# Errors and warnings about a specification.
. "$ROOT/tests/mylex/helpers.sh"

test_each_fault_of_the_first_section_gets_one_message() {
    says 1 <<'ROWS'
D a\n                        :: 1:4  :: ends before the %% line
D\n%%\n{D} ;\n               :: 1:1  :: has no pattern
D a\nD b\n%%\n               :: 2:1  :: {D} is defined twice
%optoin main\n%%\n           :: 1:1  :: did you mean '%option'?
%option noyywarp\n%%\n       :: 1:9  :: did you mean 'noyywrap'?
%option prefix\n%%\n         :: 1:9  :: needs a value
%option prefix=\n%%\n        :: 1:15 :: expected a value
%option prefix="a\n%%\n      :: 1:16 :: never closed
%option prefix="a b"\n%%\n   :: 1:9  :: C identifier
%option prefix=“a”\n%%\n     :: 1:16 :: curly quote
%option\302\240main\n%%\n    :: 1:8  :: no-break space
D\302\240a\n%%\n{D} ;\n      :: 1:2  :: no-break space
%option main="x"\n%%\n       :: 1:9  :: takes no value
%option backend="fast"\n%%\n :: 1:9  :: auto, code or tables
%x\n%%\n                     :: 1:1  :: name of a start condition
%x A, B\n%%\n<A,B>a ;\n      :: 1:5  :: character ','
%x A\n%s A\n%%\n             :: 2:4  :: declared twice
%s INITIAL\n%%\n             :: 1:4  :: always declared
%x A-B\n%%\n                 :: 1:4  :: C identifier
#include <a.h>\n%%\n         :: 1:1  :: must be indented
%{\nint a;\n%%\na ;\n        :: 1:1  :: %{ is never closed
%{\n%%\n%{\n%}\n             :: 1:1  :: %{ is never closed
%}\n%%\n                     :: 1:1  :: closes no %{
%top{\n%%\n                  :: 1:1  :: %top{ is never closed
/* a\n%%\n                   :: 1:1  :: comment is never closed
%option /* a\n%%\n           :: 1:9  :: comment is never closed
ROWS
}

test_reading_goes_on_after_what_is_never_closed() {
    printf '%b\n' '%{\nint a;\n%x A\n%%\na {\n    f(\n<A>b { g(); }\n<B>c ;' >t.l
    fails mylex t.l
    grep -o '^t.l.*' stderr >messages
    same messages <<'END'
t.l:1:1: error: this %{ is never closed
t.l:5:3: error: this action's '{' is never closed
t.l:8:2: error: undeclared start condition B
END
}

test_each_fault_of_a_pattern_gets_one_message() {
    says 1 <<'ROWS'
%%\na(b|c ;\n                :: 2:2  :: '(' is never closed
%%\nab) ;\n                  :: 2:3  :: unmatched ')'
%%\n(?x: a\n%%\n             :: 2:1  :: '(' is never closed
%%\n(?x: a\n                 :: 2:1  :: '(' is never closed
%%\n(?q:a) ;\n               :: 2:3  :: unknown flag 'q'
%%\n(?=a) ;\n                :: 2:1  :: expected (?flags:
%%\n(?# a ;\n                :: 2:1  :: comment is never closed
%%\n() ;\n                   :: 2:2  :: empty
%%\n(a|) ;\n                 :: 2:4  :: nothing follows the '|'
%%\n|a ;\n                   :: 2:1  :: nothing comes before the '|'
%%\n+ ;\n                    :: 2:1  :: nothing here to repeat
%%\n^ ;\n                    :: 2:1  :: must follow the '^'
%%\na{3,2} ;\n               :: 2:2  :: bad iteration values
%%\na{,2} ;\n                :: 2:2  :: expected {name}
%%\n"ab {\n  f();\n}\n       :: 2:1  :: quote is never closed
%%\n[ab {\n  f();\n}\n       :: 2:1  :: class is never closed
%%\n[a\000bcdz-\n            :: 2:1  :: class is never closed
%%\n[z-a] ;\n                :: 2:2  :: runs backwards
%%\n[a-c-e] ;\n              :: 2:5  :: write \- for a hyphen
%%\n[[:digt:]] ;\n           :: 2:2  :: did you mean 'digit'?
%%\na{-}[b] ;\n              :: 2:2  :: need a class
%%\na/b/c ;\n                :: 2:4  :: one '/'
%%\n(a/b) ;\n                :: 2:3  :: outside brackets
%%\na/b$ ;\n                 :: 2:4  :: no other trailing context
%%\na<<EOF>> ;\n             :: 2:2  :: whole pattern
%%\n<= ;\n                   :: 2:1  :: write \<
DIGIT 0\n%%\n{DIGT}+ ;\n     :: 3:1  :: did you mean 'DIGIT'?
A x{B}\nB {A}\n%%\n{A} ;\n   :: 2:3  :: in terms of itself
D [a\n%%\n{D} ;\n{D}b ;\n    :: 1:3  :: class is never closed
D (a\n%%\n{D} ;\n{D}b ;\n    :: 1:3  :: '(' is never closed
D a)\n%%\n{D} ;\n{D}b ;\n    :: 1:4  :: unmatched ')'
D a /* b */\n%%\n{D} ;\n     :: 1:4  :: no comment may follow
%%\n\\p{L} ;\n               :: 2:3  :: need %option unicode
%%\n\\u{3B1} ;\n             :: 2:3  :: need %option unicode
%option 7bit\n%%\n\\200 ;\n  :: 3:1  :: 8-bit
%%\n(?<word>a) f(yycapture(wrod));\n  :: 2:24 :: did you mean 'word'?
%%\n(?<x>a) ;\nb f(yycapture(x));\n   :: 3:15 :: no group named 'x'
%%\n(?<x>a) ;\n%%\nyycapture(y)\n     :: 4:11 :: no rule has a group named 'y'
 #define A(n) yycapture(n), yycapture(y)\n%%\n(?<x>a) ;\n :: 1:39 :: no rule has a group
D (?<x>a)\n%%\n{U}{D} yycapture(x);\n :: 3:1  :: undefined definition
%%\na/(?<x>b) ;\n            :: 2:1  :: trailing context
ROWS
    says 1 --unicode <<'ROWS'
%%\n\\p{Greec} ;\n           :: 2:1  :: did you mean 'Greek'?
%%\n\\pL ;\n                 :: 2:1  :: name in braces
%%\n\\u3B1 ;\n               :: 2:1  :: in braces
%%\n\\u{110000} ;\n          :: 2:1  :: no code point
%%\n\\u{D800} ;\n            :: 2:1  :: surrogate
%%\na\351 ;\n                :: 2:2  :: not valid UTF-8
ROWS
}

test_each_fault_of_a_rule_gets_one_message() {
    says 1 <<'ROWS'
%x STRING\n%%\n<STRNG>a ;\n        :: 3:2  :: did you mean 'STRING'?
%x A\n%%\n<GONE>a ;\n              :: 3:2  :: undeclared start condition GONE
%%\n<EOF>{\n}\n                    :: 2:2  :: the end of the input is <<EOF>>
%x A\n%%\n<A,>{\na ;\n}\n          :: 3:4  :: expected <NAME>
%x A\n%%\n<A> a ;\n                :: 3:4  :: no blank
%x A\n%%\n<A>\n%%\n                :: 3:3  :: must follow the start conditions
%x A\n%%\n<A>{\na ;\n%%\n          :: 3:1  :: scope is never closed
%%\na ;\n}\n                       :: 3:1  :: closes no start condition scope
%x A\n%%\n<A>{\na { {\n}\n%%\n}\n  :: 4:3  :: '{' is never closed
%%\na { /* b }\n                   :: 2:5  :: comment is never closed
%%\na\n  { f();\n  }\n             :: 3:3  :: must start on its pattern's line
%%\na\n{\n  f();\n  g();\n}\n       :: 4:5  :: brackets are empty
%%\n/* a */\nb ;\n                 :: 2:1  :: must be indented
ROWS
}

test_a_message_shows_the_line_and_the_other_party() {
    printf '%%%%\n[a-z]+  return 1;\n"while" return 2;\n' >t.l
    succeeds mylex t.l
    same stderr <<'TEXT'
t.l:3:1: warning: rule cannot be matched: an earlier rule matches all that it does
    3 | "while" return 2;
      | ^~~~~~~
t.l:2:1: note: this rule comes first, and so wins a tie
    2 | [a-z]+  return 1;
      | ^~~~~~
TEXT
    printf 'D [z-a]\n%%%%\nx ;\n{D} ;\n' >t.l
    fails mylex t.l
    contains stderr 't.l:4:1: note: that definition is expanded in this rule'
    printf '%%%%\n“(” ;\n' >t.l
    fails mylex t.l
    contains stderr 't.l:2:1: note: the cause may be this curly quote'
    printf '%%%%\na { puts("a); }\nb { f(); }\n' >t.l
    fails mylex t.l
    contains stderr 't.l:2:10: note: the cause may be this quote'
    printf ' %%%%\na ;\n' >t.l
    fails mylex t.l
    contains stderr 't.l:1:2: note: this one is indented'
    printf '%%%%\na\n{\n  f();\n}\n' >t.l
    fails mylex t.l
    contains stderr "t.l:3:1: note: this '{' opens a group of rules; an action must start"
}

test_one_run_reports_all_independent_errors_and_writes_nothing() {
    printf '%%option nosuch\n%%x\n%%%%\n(a ;\nb ;\n<S>c ;\n{U} ;\n*{\nd yycapture(x);\n' >t.l
    echo old >lex.yy.c
    fails mylex t.l
    equal "$(sed -n 's/^t.l:\([0-9]*\):.* error: .*/\1/p' stderr | xargs)" '1 2 4 6 7 8 9'
    equal "$(cat lex.yy.c)" old
}

test_default_warnings() {
    says 0 <<'ROWS'
%%\na ;\nb ;\n[ab] ;\n                   :: 4:1  :: earlier rules match all
%%\n[a]{-}[a] ;\n                        :: 2:1  :: no text fits
%option nodefault\n%%\n. ;\n%%\n         :: 4:1  :: no rule takes \n alone
%option caseless\nD [A-z]\n%%\n{D}{D}\n  :: 2:4  :: ambiguous
%%\n(?i:[a[:^lower:]]) ;\n               :: 2:7  :: ambiguous
%%\n“if” ;\n                             :: 2:1  :: curly quote
%%\nif\302\240return 1;\n                :: 2:3  :: no-break space
%x A\n%%\n<GONE,A>a ;\n                  :: 3:2  :: GONE is left out
%x ST1\n%%\n<ST1 ,ST2>a ;\n              :: 3:7  :: left out; did you mean 'ST1'?
%x A\n%%\n<A,A>a ;\n                     :: 3:4  :: specified twice
%%\n<<EOF>> ;\n<<EOF>> ;\n               :: 3:1  :: already have <<EOF>> rules
%%\n<<EOF>> ;\n<*><<EOF>> ;\n            :: 3:4  :: multiple <<EOF>> rules
ROWS
    succeeds mylex -w t.l
    same stderr </dev/null
    { echo '%option nowarn'; cat t.l; } | succeeds mylex
    same stderr </dev/null
}

test_lint_warns_only_when_asked() {
    cat >rows <<'ROWS'
%%\n[a-z]* ;\n                                :: 2:1  :: empty string
%%\n" "*/x ;\n                                :: 2:1  :: will loop
%%\n[é] ;\n                                   :: 2:2  :: %option unicode
%%\n“if ;\n                                   :: 2:1  :: curly quote
%%\nif\302\240;\n                             :: 2:3  :: no-break space
%%\n\\777 ;\n                                 :: 2:1  :: does not fit
%%\na while (input() != EOF) ;\n              :: 2:21 :: never EOF
%%\na while ((c = input()) != EOF) ;\n        :: 2:27 :: never EOF
%%\na c = yyinput(s); if (EOF == c) f();\n    :: 2:23 :: never EOF
%%\na switch (input()) { case EOF: ; }\n      :: 2:27 :: never EOF
%%\n%%\nf() { c = input(); if (c == EOF) ; }  :: 3:29 :: never EOF
A a\nB b\n%%\n{A} ;\n                         :: 2:1  :: {B} is unused
%x A B\n%%\n<*>a BEGIN(A); /* B */\n          :: 1:6  :: B is unused
%{\n%} int a;\n%%\n                           :: 2:4  :: ignored
%%\na\n{\n  f(1);\n}\n                        :: 3:1  :: opens a group of rules
%%\na |\n                                     :: 2:3  :: no rule follows
%%\na ;\na ;\nb REJECT;\n                     :: 3:1  :: cannot be matched
%%\na ;\na ;\nb+/c+ ;\n                       :: 3:1  :: cannot be matched
ROWS
    says 0 --lint <rows
    while IFS= read -r row; do
        printf "$(printf '%s' "${row%% :: *}" | sed 's/%/%%/g')" | succeeds mylex -t
        same stderr </dev/null
    done <rows
}

test_lint_is_silent_on_sound_code() {
    printf '%%%%\n"“é"+ c = input(); if (c == 0 || getc(f) == EOF || d != EOF) ;\n' >t.l
    succeeds mylex --lint t.l
    same stderr </dev/null
    succeeds mylex --lint -t "$ROOT/mylex/spec/scanner.l"
    same stderr </dev/null
}
