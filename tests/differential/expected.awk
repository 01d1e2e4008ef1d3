# Prints a random grammar over 'a' to 'd' for expected.c.in: awk -v seed=N -v glr=0|1 -f expected.awk

function below(limit) {
    state = state * 48271 % 2147483647
    return int(state / 7) % limit
}

function token() { return " '" substr("abcd", below(4) + 1, 1) "'" }

function nonterminal() { return " n" below(count) }

function alternative(lhs,    shape, size, text) {
    shape = below(6)
    if (shape == 0)
        return " n" lhs token() " n" lhs
    if (shape == 1)
        return token() nonterminal() token()
    # A GLR parser may split for ever on an empty symbol that starts a rule, so none does.
    for (size = glr + below(4 - glr); size > 0; size--)
        text = text (below(2) ? token() : nonterminal()) (glr && below(4) == 0 ? " gap" : "")
    return text
}

function choose(words,    list) { return list[1 + below(split(words, list))] }

function deterministic_settings(    i) {
    print "%define lr.type " choose("lalr lalr lalr ielr canonical-lr slr lr0")
    for (i = 1; i <= 4; i++)
        if (below(3) == 0)
            print choose("%left %right %nonassoc %nonassoc") " '" substr("abcd", i, 1) "'"
    if (below(3) == 0)
        print "%fallback 'a' 'd'" (below(2) ? "\n%fallback 'd' 'c'" : "")
}

BEGIN {
    state = seed % 2147483647 + 1
    below(1)
    count = 2 + below(3)
    print "%define parse.error explained\n%token 'a' 'b' 'c' 'd'"
    print "%code { int yylex(void); void yyerror(const char *); }"
    print "%code { static int either(int a, int b) { return a + b; } }"
    if (glr)
        print "%glr-parser"
    else
        deterministic_settings()
    print "%%\nall: n0 n1 n0;"
    merge = glr ? " %merge <either>" : ""
    for (lhs = 0; lhs < count; lhs++) {
        print "n" lhs ":" token() merge
        for (more = 1 + below(3); more > 0; more--)
            print "  |" alternative(lhs) merge
    }
    if (glr)
        print "gap: %empty" merge " |" token() merge
    print "%%\n#include \"expected.c.in\""
}
