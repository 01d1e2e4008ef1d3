# Grammars that a preprocessor has put together.

# The symbols with their codes and numbers, in order.
symbols_in() {
    sed -n '/^Terminals/,/^State 0/p' "$1" | grep '([0-9]*)'
}

test_symbols_are_numbered_as_bison_numbers_them() {
    for seed in 1 2 3 4 5 6; do
        awk -v seed=$seed 'BEGIN { srand(seed) }
            { printf "#line %d \"%c.part\"\n", 20 * int(rand() * 50) + NR, 97 + int(rand() * 3) } 1' \
            >t.y <<'END'
%left "y" L
%token Z
%token Y "y" X
%token W 300
%right R
%%
s: n m Z Y X W L R 'q' Q;
n: 'r' { } 'q';
m: L "y" { } "u";
%token Q;
END
        bison -v -o theirs.c t.y
        myyacc -v -o ours.c t.y
        symbols_in theirs.output >expected
        symbols_in ours.output | same expected
    done
}

test_each_form_that_bison_takes_gives_its_place() {
    while read -r place directive; do
        printf '%%%%\ns\n%s\n: missing;\n' "$directive" >t.y
        fails myyacc t.y
        contains stderr "$place: error: symbol 'missing'"
    done <<'ROWS'
t.y:7:3           #line 7
a.y:0:3           #line 0 "a.y"
a.y:7:3           # 7 "a.y" 1
c:\new\a.y:7:3    #line 7 "c:\new\a.y"
c:\new\a.y:7:3    #line 7 "c:\\new\\a.y"
dir\:7:3          #line 7 "dir\"
a"b.y:7:3         #line 7 "a"b.y"
ROWS
}

test_a_stray_carriage_return_is_a_blank() {
    printf '%%token A\r B\n%%%%\ns\r: A B;\n' >t.y
    succeeds myyacc t.y
}
