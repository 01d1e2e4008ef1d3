# For the tests of generated parsers.

PARSERS=$ROOT/tests/parsers

# build PROGRAM GRAMMAR OPTION...: CFLAGS holds more flags for the compiler.
build() {
    program=$1 grammar=$2
    shift 2
    myyacc "$@" -o "$program.c" "$grammar"
    compile "$program" "$program.c" ${CFLAGS-}
}

# events OPTION...: builds events.y with each back end.
events() {
    build code "$PARSERS/events.y" --backend=code "$@"
    build tables "$PARSERS/events.y" --backend=tables "$@"
}

# gives INPUT EVENTS: holds for both of those programs.
gives() {
    equal "$(./code "$1")" "$2"
    equal "$(./tables "$1")" "$2"
}

# What a small grammar needs around it: it reads the characters of its argument.
simple_driver() {
    cat <<'END'
%code top {
#include <stdio.h>
}
%code {
static const char *input;
static int yylex(void) { return *input ? *input++ : 0; }
static void yyerror(const char *message) { printf("[%s] ", message); }
int main(int argc, char **argv) { input = argv[argc - 1]; return printf("%d\n", yyparse()) < 0; }
}
END
}

STRICT='-Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wundef -Wwrite-strings -Wcast-qual -Werror'

# Optimising finds more, and takes longer, so one compiler in each language does it.
compiles_cleanly() {
    gcc -std=c89 -O1 $STRICT -Wmissing-prototypes -Wstrict-prototypes -c "$@"
    gcc -std=c17 $STRICT -fsyntax-only "$@"
    clang -std=c89 $STRICT -fsyntax-only "$@"
    clang -std=c99 $STRICT -fsyntax-only "$@"
    g++ -xc++ -std=c++11 $STRICT -fsyntax-only "$@"
    clang++ -xc++ -std=c++20 $STRICT -fsyntax-only "$@"
}
