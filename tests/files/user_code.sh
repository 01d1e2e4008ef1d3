# Each piece of user code reaches the output whole, whatever bytes it holds, or there is an error.

# every_place_holds TOOL FILE BYTE: puts the byte, given in octal, at each @ of `template`
# in turn. The text around an @ is its own, and must come out with the byte in it.
every_place_holds() {
    for place in $(grep -o '[a-z][0-9]*@' template | tr -d @); do
        sed "s/$place@/${place}_\\o$3_$place/; s/@//g" template >"$2"
        rm -f out.c
        if "$1" -o out.c "$2" 2>stderr; then
            printf "${place}_\\$3_$place\\n" >wanted
            grep -a -o "${place}_.*_$place" out.c | head -n 1 | cmp - wanted
        else
            equal "$3" 000
            grep -q "^$2:[0-9]*:[0-9]*: error: " stderr
        fi
    done
}

# A null, an end of file in DOS, a lone carriage return, and a byte that is not UTF-8.
ODD_BYTES='000 032 015 377'

test_a_scanner_copies_its_code_or_refuses() {
    cat >template <<'END'
%top{
/* c1@ */
}
%{
/* c2@ */ "c3@" c4@
%}
 c5@
/* c6@ */
%option reentrant extra-type="c7@"
%%
 c8@
%{
e1@
%} e2@
a c9@
b { "d1@" /* d2@ */ }
c %{ d3@ %}
 /* d4@ */
%{
d5@
%}
<<EOF>> d6@
%%
d7@ // d8@
END
    for byte in $ODD_BYTES; do
        every_place_holds mylex t.l "$byte"
    done
}

test_a_parser_copies_its_code_or_refuses() {
    cat >template <<'END'
%{
/* c1@ */ "c2@" c3@
%}
%code requires { /* c4@ */ }
%code { "c5@" }
%union { int i; /* c6@ */ }
%define api.location.type { T /* c8@ */ }
%locations
%initial-action { "c9@" }
%destructor { "d1@" } <i>
%printer { /* d2@ */ } <i>
%token <i> A
%%
s: { "d3@" } A { $2; /* d4@ */ d5@ };
%%
d6@ // d7@
END
    for byte in $ODD_BYTES; do
        every_place_holds myyacc t.y "$byte"
    done

    # A parameter is put on one line, and to a compiler a carriage return ends one.
    printf '%%parse-param { char p[sizeof "c7@"] }\n%%%%\ns: ;\n' >template
    for byte in 000 032 377; do
        every_place_holds myyacc t.y "$byte"
    done
}

test_utf16_with_half_a_character_is_refused() {
    printf '%%%%\n%%%%\nx' | iconv -f UTF-8 -t UTF-16LE >whole
    for ending in 'y' '\000\330' '\000\334x\000'; do
        { cat whole; printf "$ending"; } >t.l
        fails mylex t.l
        contains stderr 'half of a character'
    done
}

test_a_prefix_map_keeps_the_build_folder_out_of_both_tools_files() {
    for folder in one other; do
        here=$PWD/$folder
        mkdir "$here"
        printf '%%top{\nint t;\n}\n#line 9 "%s/part.l"\n%%%%\na return 1;\n' "$here" >"$here/t.l"
        printf '%%code requires { int t; }\n%%%%\ns: { };\n' >"$here/t.y"
        mylex -M /=/wrong/ --file-prefix-map="$here=." -o "$here/s.c" --header-file="$here/s.h" \
            "$here/t.l"
        myyacc -M /=/wrong/ --file-prefix-map="$here=." -d -o "$here/p.c" "$here/t.y"
    done
    diff -r -x t.l one other
    for path in t.l part.l s.c; do
        contains one/s.c "\"./$path\""
    done
    contains one/p.c '"./t.y"'
    fails mylex --file-prefix-map=nothing one/t.l
    contains stderr OLD=NEW
}
