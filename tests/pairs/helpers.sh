# For the tests of a scanner and a parser that are paired.

PAIRS=$ROOT/tests/pairs
STRICT='-Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wundef -Wwrite-strings -Wcast-qual -Werror'

REPAIRS='%define parse.error explained %define parse.repair'
REPAIRS_NUMBERS="$REPAIRS %insert { if (!(\$\$ = (long *)calloc(1, sizeof(long)))) YYNOMEM; } NUMBER"
REPAIRS_OBJECTS="$REPAIRS %insert { \$\$.push_back(1); } NUMBER"

# generate GRAMMAR DIRECTIVES: writes p.c and s.c, with sums.l. LEX and YACC hold more options.
generate() {
    printf '%s\n' "$2" | cat - "$PAIRS/$1" >p.y
    succeeds myyacc ${YACC-} -o p.c p.y
    same stderr </dev/null
    succeeds mylex ${LEX-} -o s.c "$PAIRS/sums.l"
    same stderr </dev/null
}

# link DRIVER COMPILER...: makes the program `sums`.
link() {
    echo "#include \"$1.inc\"" >main.c
    shift
    "$@" $SANITIZERS -I. -I"$PAIRS" -o sums main.c p.c s.c
}

# The same in C with parse.error detailed, as the Makefile has built it.
sums() {
    ln -s "$BUILD/tests/sums" sums
}

# reports STATUS INPUT <<MESSAGES: holds for a file, a pipe and a text. INPUT is a format.
reports() {
    cat >expected
    printf "$2" >input
    all_report "$1"
}

all_report() {
    exits "$1" ./sums input
    same stderr <expected
    exits "$1" ./sums text input
    same stderr <expected
    exits "$1" sh -c 'cat input | ./sums'
    same stderr <expected
}

# What every form of parser does, given parse.error detailed.
works() {
    reports 0 'print 1 + 2;\n{ print 8 / (1 + 1); }\n' </dev/null
    printf '3\n4\n5 numbers\n' | same stdout
    reports 1 'print 6 / 0;\nprint $;\nprint (1 + 2\n' <<'END'
in:1:11: error: 6 is divided by zero
    1 | print 6 / 0;
      |           ^
in:1:7: note: it comes from here
    1 | print 6 / 0;
      |       ^
in:2:7: error: unexpected character '$'
    2 | print $;
      |       ^
in:3:13: error: syntax error, unexpected end of file, expecting '+' or '/' or ')'
    3 | print (1 + 2
      |             ^
END
    reports 2 'print 1; print 2 + ~; print 3;' <<'END'
in:1:20: error: start-condition stack underflow
END
    printf '1\n2 numbers\n' | same stdout
}

# leaks_nothing ROUNDS COMPILER...
leaks_nothing() {
    rounds=$1
    shift
    echo 'print 7 + 8 / 0;' >part
    link damage "$@" -g -fsanitize=address -DYYREPAIR_STEPS=3000 -Wl,--wrap=malloc,--wrap=realloc
    succeeds ./sums "$rounds"
    equal "$(tail -n 1 stdout)" 'all three results'
}
