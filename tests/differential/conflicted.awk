# Prints a random grammar that is likely to have conflicts: awk -v seed=N -f conflicted.awk
#
# With sentences.c.in, its program parses every short sentence. For each one that it accepts, it prints
# the actions that ran, in order, and a value that depends on every $n.

function below(limit) {
    state = state * 48271 % 2147483647
    return int(state / 7) % limit
}

function token() { return "'" substr("abc", below(3) + 1, 1) "'" }

function symbol(lhs) {
    if (below(5) < 3)
        return token()
    return "n" (lhs + 1 < count && below(4) ? lhs + 1 + below(count - lhs - 1) : below(count))
}

function action(size,    kind, value, i) {
    kind = below(5)
    if (kind == 0 && size > 0)
        return ""
    if (kind <= 1)
        return " { $$ = " (size > 0 ? "$" (1 + below(size)) : ++actions) "; }"
    value = ++actions
    for (i = 1; i <= size; i++)
        value = "mix(" value ", $" i ")"
    if (kind == 2 && size > 0)
        return " { note(" actions "); }"
    return " { $$ = " value "; note(" actions "); }"
}

function alternative(lhs,    size, text, i) {
    size = lhs == 0 ? 1 + below(4) : below(3)
    for (i = 0; i < size; i++)
        text = text " " symbol(lhs)
    return text action(size)
}

function declarations(    tag, lhs) {
    tag = below(2) ? "<n>" : ""
    print "%{\n#include \"sentences.c.in\"\n#define VALUE yylval" (tag ? ".n" : "") "\n%}\n%locations"
    print tag ? "%union { unsigned n; }" : "%define api.value.type {unsigned}"
    print "%token " tag " 'a' 'b' 'c'"
    for (lhs = 0; tag && lhs < count; lhs++)
        print "%type " tag " n" lhs
    if (below(4) == 0)
        print (below(2) ? "%left " : "%right ") token()
}

BEGIN {
    state = seed * 7919 + 1
    count = 2 + below(3)
    declarations()
    print "%%\nall: n0 { result = $1; };"
    for (lhs = 0; lhs < count; lhs++) {
        print "n" lhs ":" alternative(lhs)
        for (more = 1 + below(2); more > 0; more--)
            print "  |" alternative(lhs)
        print "  ;"
    }
    print "%%\nstatic int yylex(void)\n{"
    print "    VALUE = (unsigned)(*input * 8 + (input - sentence));"
    print "    return *input ? *input++ : 0;\n}"
}
