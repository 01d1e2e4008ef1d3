# The syntax of patterns.
. "$ROOT/tests/mylex/helpers.sh"

test_operators_have_their_meaning_and_precedence() {
    patterns '' <<'ROWS'
ab|cd*       :: abcddd c     :: <ab><cddd> <c>
(ab)+        :: ababa        :: <abab>a
ab?c         :: ac abc abbc  :: <ac> <abc> abbc
ab{2}        :: abab abbb    :: abab <abb>b
a{2,3}       :: a aa aaaa    :: a <aa> <aaa>a
a{2,}        :: a aaaa       :: a <aaaa>
ba{0,1}      :: b baa        :: <b> <ba>a
ba{0}        :: ba           :: <b>a
a+?b         :: b aab        :: <b> <aab>
.+           :: a\0b\nc      :: <a\0b>\n<c>
"a|b"+       :: a|ba|b a     :: <a|ba|b> a
a""b         :: ab           :: <ab>
"\"\n"       :: \"\n         :: <"\n>
\x41\102\*\q :: AB*q         :: <AB*q>
\1010        :: A0           :: <A0>
\0+          :: a\0\0        :: a<\0\0>
a\ b         :: a b          :: <a b>
a<b>]%#      :: a<b>]%#      :: <a<b>]%#>
\u{2}        :: uuu          :: <uu>u
ROWS
}

test_anchors_are_special_only_at_the_ends() {
    patterns '' <<'ROWS'
^a|b    :: ab\nba    :: <a>b\n<b>a
a|^b    :: b^b       :: b<^b>
^^      :: ^^        :: <^>^
a|b$    :: aa\nb\nb  :: a<a>\n<b>\nb
a$b     :: a$b       :: <a$b>
(a$)    :: a\na$     :: a\n<a$>
a$$     :: a$\n      :: <a$>\n
ROWS
}

test_trailing_context_is_split_where_the_tail_really_matches() {
    patterns '' <<'ROWS'
a/b+                :: abb ac   :: <a>bb ac
a+/b|cd             :: aacd ab  :: <aa>cd <a>b
zx*/xy*             :: zxxxy    :: <zxx>xy
[0-9]+/[0-9][a-z]+  :: 1234kg   :: <123>4kg
(a|ab)/(bc|c)d      :: abcd     :: <ab>cd
a+/(\nb)*           :: aa\nb a  :: <aa>\nb <a>
ROWS
}

test_classes() {
    patterns '' <<'ROWS'
[]a]+                   :: a]b      :: <a]>b
[^]a]+                  :: a]b\n    :: a]<b\n>
[-a]+                   :: -ab      :: <-a>b
[a-]+                   :: -ab      :: <-a>b
[+--]+                  :: +,-.     :: <+,->.
[--/]+                  :: ,-./     :: ,<-./>
[a^"{.]+                :: ^\"{.b   :: <^"{.>b
[\]\-\n]+               :: ]-\n\\   :: <]-\n>\
[[:digit:]x[:UPPER:]]+  :: 1xAy     :: <1xA>y
[[:^alpha:]]+           :: a1 -b    :: a<1 ->b
[:alpha:]+              :: pal:b    :: <pal:>b
[a-z]{-}[aeiou]         :: ab       :: a<b>
[a-c]{-}[b]{-}[c]       :: abc      :: <a>bc
[a-c]{-}[a-b]{+}[a]+    :: acb      :: <ac>b
[^a]{-}[^b]             :: abc      :: a<b>c
ROWS
}

test_flags_hold_inside_their_group() {
    patterns 'WORD [a-c]+' <<'ROWS'
(?i:a[b-c])d       :: ACd ACD  :: <ACd> ACD
(?i:a(?-i:b))      :: Ab AB    :: <Ab> AB
(?i:[^a])          :: aAb      :: aA<b>
(?i:[[:lower:]]+)  :: aB1      :: <aB>1
(?i:{WORD})        :: aBd      :: <aB>d
(?s:.).            :: \na      :: <\na>
(?x: a  b /* c */ \ " "[ ] )+  :: ab   ab  :: <ab   >ab
a(?# note )b       :: ab       :: <ab>
(?:ab)+            :: abab     :: <abab>
ROWS
}

test_caseless_folds_letters_and_ranges_of_one_case() {
    patterns '' -i <<'ROWS'
"if"\x41  :: IFa  :: <IFa>
[a-c]+    :: aBd  :: <aB>d
[X-b]+    :: X_ax :: <X_a>x
(?-i:a)   :: Aa   :: A<a>
ROWS
}

test_a_definition_is_a_group_unless_it_has_an_anchor() {
    patterns 'EITHER   a|b
LATER {DEFINED-LATER}+
DEFINED-LATER[0-9]
FIRST    ^a
LAST     a$
BLANK    a\ 
OPEN     (a
CLOSE    b)' <<'ROWS'
x{EITHER}+      :: xab b    :: <xab> b
x/c{EITHER}     :: xcb xb   :: <x>cb xb
{LATER}         :: 12       :: <12>
{FIRST}         :: aa       :: <a>a
{LAST}          :: aa\n     :: a<a>\n
{LAST}b         :: a$b      :: <a$b>
{BLANK}b        :: a b      :: <a b>
{OPEN}{CLOSE}   :: ab       :: <ab>
"{LATER}"[{L}]  :: {LATER}L :: <{LATER}L>
ROWS
}

test_posix_mode_repeats_the_whole_sequence() {
    patterns 'EITHER a|b' -X <<'ROWS'
ab{2}c     :: ababc abbc  :: <ababc> abbc
x{EITHER}  :: xb b        :: <xb> b
ROWS
    printf '%%%%\nab{2} ;\n' >t.l
    POSIXLY_CORRECT=1 "$MYLEX" -t t.l >from_environment.c
    mylex -t --posix t.l | same from_environment.c
}

test_lex_mode_puts_no_brackets_around_a_definition() {
    patterns 'EITHER a|b' -l <<'ROWS'
x{EITHER}  :: xb xa  :: x<b> <xa>
ab{2}      :: abab   :: <abab>
ROWS
}

test_unicode_patterns_speak_of_characters() {
    patterns '%option unicode' <<'ROWS'
é+                              :: ééa          :: <éé>a
[äö]                            :: äéö          :: <ä>é<ö>
[α-γ\u{1F600}]+                 :: β😀δ         :: <β😀>δ
[^é]                            :: é€           :: é<€>
.{2}                            :: é€😀         :: <é€>😀
"\u{3B1}\xE9\é"                 :: αéé          :: <αéé>
[\U0001F600-\U0001F64F]+        :: 😀🙏U0F      :: <😀🙏>U0F
"\u03B10"\u00e9a                :: α0éa         :: <α0éa>
\p{ID_Start}\p{IDC}*            :: 1été1        :: 1<été1>
\p{Emoji_Presentation}          :: a😀          :: a<😀>
\p{InCyrillic}\p{^Alphabetic}   :: ЖⒶЖ1         :: ЖⒶ<Ж1>
\p{Lu}\p{Ll}+                   :: Éaß éa       :: <Éaß> éa
[\p{Greek}\p{Nd}]+              :: α٣a          :: <α٣>a
\P{L}+                          :: é1€          :: é<1€>
\p{L}{-}\p{Latin}{+}[a]         :: éЖa          :: é<Ж><a>
\p{XID_Start}\p{XID_Continue}*  :: 1変数1       :: 1<変数1>
\p{White_Space}+                :: a \nb        :: a< \n>b
(?i:σk)                         :: ΣK ςk        :: <ΣK> <ςk>
(?i:[^é])                       :: Éa           :: É<a>
[α-ω]+/[α-ω].+                  :: αβγδ         :: <αβ>γδ
ROWS
}

test_invalid_utf8_is_taken_a_byte_at_a_time_by_dot_and_by_no_class() {
    scans 'é\303a\342\202b\355\240\200\300\257#\342\202\n\360\237' >actual <<'SPEC'
%option unicode
%%
#.*     printf("comment%d ", (int)yyleng);
[^\n]   printf("char%d ", (int)yyleng);
.       printf("%02X ", (unsigned char)*yytext);
SPEC
    printf 'char2 C3 char1 E2 82 char1 ED A0 80 C0 AF comment3 \nF0 9F ' | same actual
}

test_dots_take_a_truncated_sequence_but_no_part_of_a_whole_one() {
    cat >t.l <<'SPEC'
%option unicode main
%%
a..     printf("two%d ", (int)yyleng);
b.{3}c? printf("three%d ", (int)yyleng);
[ab]    printf("alone ");
.|\n    printf("other%d ", (int)yyleng);
SPEC
    printf 'a\342\202\na€\na€é\nb\360\237\230cb😀\nbé€\na\342\202' >input
    for backend in tables code; do
        mylex --backend=$backend t.l
        compile scanner lex.yy.c
        equal "$(./scanner <input | sed 's/other1/-/g')" \
            'two3 - alone other3 - two6 - three5 alone other4 - alone other2 other3 - two3 '
    done
    succeeds mylex -p t.l
    equal "$(grep 'could cut a character' stderr | cut -d : -f 2 | xargs)" '3 4'
    equal "$(mylex --interpret t.l <input | awk '{ printf "%d", $3 }')" 3656636456656663
}

test_reject_never_falls_back_into_the_middle_of_a_character() {
    scans 'é€a' >actual <<'SPEC'
%option unicode
%%
..  printf("<%s>", yytext); REJECT;
.
SPEC
    equal "$(cat actual)" '<é€><€a>'
}
