# Specifications that are valid, but do not mean what they seem to.
. "$ROOT/tests/mylex/helpers.sh"

# Turns rows of `rule :: column :: text` into those of `says`. The rule is on line 3.
as_specifications() {
    sed 's/\\/\\\\/g; s/^/digit [0-9]\\n%%\\n/; s/ *:: / ;\\n#{digit} ;\\n :: 3:/'
}

write_habits() {
    as_specifications >rows <<'ROWS'
\d+              :: 1 :: a digit is [0-9]
[\w.]            :: 2 :: [[:alnum:]_]
a\S              :: 2 :: [^[:space:]]
"\e["            :: 2 :: escape character
a\cM             :: 2 :: control character
\Aa              :: 1 :: start of a line
a\z              :: 2 :: <<EOF>>
a\i              :: 2 :: only that letter
\bif             :: 1 :: backspace
if\b             :: 3 :: backspace
(a|b)\1          :: 6 :: back-reference
\x{41}           :: 1 :: not one character
"/*".*?"*/"      :: 6 :: not lazy
ab{1,3}?         :: 3 :: not lazy
c++              :: 2 :: not possessive
(^a|b)           :: 1 :: matches a caret
a(,|$)           :: 5 :: matches a dollar sign
^a|b             :: 3 :: anchors each alternative
a|b$             :: 2 :: anchors each alternative
[:alpha:]+       :: 1 :: [[:alpha:]]
[a-z&&[^e]]      :: 1 :: {-}
['a'-'z']        :: 1 :: no range
"a".."z"         :: 1 :: no range
[+|-]1           :: 1 :: may be a bar
[a-z|A-Z]        :: 1 :: may be a bar
[a-z,A-Z]        :: 1 :: a comma
["-"]1           :: 1 :: an optional part
[0-9A-z]         :: 5 :: A-Za-z
[{digit}]        :: 2 :: not expanded
"{digit}"        :: 2 :: not expanded
'if'             :: 1 :: double quotes
digit+           :: 1 :: in braces
ROWS
}

are_silent() {
    while IFS= read -r row; do
        printf "$(printf '%s' "${row%% :: *}" | sed 's/%/%%/g')" >t.l
        succeeds mylex -t "$@" t.l
        same stderr </dev/null
    done
}

slow_test_habits_from_other_notations_get_our_spelling_under_lint() {
    write_habits
    as_specifications >>rows <<'ROWS'
\u03B1           :: 1 :: %option unicode
[\U0001F600]     :: 2 :: %option unicode
[\p{L}]          :: 2 :: %option unicode
ROWS
    printf '%s\n' 'D=[0-9]\n%%\n{D} ;\n :: 1:2 :: part of the pattern' \
        'D \\d\n%%\n{D}{D} ;\n :: 1:3 :: the letter d' >>rows
    says 0 --lint <rows
    are_silent <rows
}

test_our_own_options_turn_those_warnings_on() {
    write_habits
    as_specifications >>rows <<'ROWS'
\U1F600          :: 1 :: eight digits
\x03B1           :: 1 :: takes two digits
\xC3\xA9         :: 1 :: two code points
ROWS
    says 0 --unicode <rows
    says 0 <<'ROWS'
%option locations\n%%\n\\d ;\n  :: 3:1 :: the letter d
%%\n\\d ;\n(?<x>a) ;\n          :: 2:1 :: the letter d
ROWS
}

test_sound_patterns_draw_no_warning() {
    cat >t.l <<'END'
%option reject
digit [0-9]
%%
\\d|\\\\s|"\\w"|"*?"|\*?x|\+\+|[*?+]|"\b"|.\b|[\b]|\1|\177
'[^']*'|'(''|[^'])*'|'\\n'|[&|^]|[^|,]|["']|[a-z,]|[[:alpha:]_]|\${digit}|"{x}"
^(a|b)$
digit|a\|^b|(?# \d *? )c
END
    succeeds mylex --lint t.l
    same stderr </dev/null
}

test_habits_that_are_errors_get_our_spelling_too() {
    says 1 <<'ROWS'
%%\n(?i)a ;\n        :: 2:1 :: (?i:abc)
%%\n(?P<x>a) ;\n     :: 2:1 :: (?<name>...)
%%\na(?=b) ;\n       :: 2:2 :: a/b
%%\n(?<!a)b ;\n      :: 2:1 :: start conditions
%%\na{,3} ;\n        :: 2:2 :: {0,3}
ROWS
}

test_a_token_code_that_can_be_negative_is_warned_of() {
    cat >rows <<'ROWS'
%%\n. return *yytext;\n                     :: 2:10 :: negative
%%\n[^a] { return (int)(yytext[0]); }\n     :: 2:15 :: negative
%%\n"é" return f() ? 1 : yytext[0];\n       :: 2:22 :: negative
%%\n. return last = *yytext;\n              :: 2:17 :: negative
%%\na return '\\xE9';\n                     :: 2:10 :: negative
ROWS
    says 0 --unicode <rows
    says 0 --lint <rows
    are_silent <rows
    are_silent --lint <<'ROWS'
%%\n. return (unsigned char)*yytext;\n
%%\n. return *yytext & 0xFF;\n
%%\n. return last == *yytext;\n
%%\n[-+*/]|a. return *yytext;\n
%%\n[\\200-\\377] return 300;\n. return *yytext;\n
ROWS
}

test_text_that_flex_ignores_is_pointed_out() {
    says 0 --lint <<'ROWS'
%%\na | f();\nb ;\n   :: 2:5 :: after | is ignored
%%\n%% int x;\n       :: 2:4 :: after %% is ignored
ROWS
}

test_a_comment_group_may_stand_alone_on_a_line() {
    scans 'abcd;\n' >actual <<'END'
%%
(?# before the first rule)
a   putchar('A');
(?# on two
    lines)(?# and another)
b   |
    (?# indented)  /* and C's */
c   putchar('B');
<INITIAL>{
(?# in a scope) ;
(?# in a pattern)d   putchar('D');
}
(?# last)
END
    equal "$(cat actual)" 'ABBD;'
}
