# Repairs against an exhaustive search, on random grammars that have no conflict.

# random_grammar SEED
random_grammar() {
    cat <<'END'
%define parse.repair %define parse.error custom
%code {
static long repair_steps;
static int repair_foresight;
#define YYREPAIR_STEPS repair_steps
#define YYREPAIR_FORESIGHT repair_foresight
static int yylex(void);
#define yyerror(message) abort()
#include <stdlib.h>
}
%token 'a' 'b' 'c' 'd'
%%
END
    awk -v seed="$1" -v quote="'" '
        function below(limit) { seed = (seed * 75 + 74) % 65537; return int(seed / 7) % limit }
        function letter(number) { return quote substr("abcd", 1 + number % 4, 1) quote }
        function any_symbol() { return below(2) ? "n" below(4) : letter(below(4)) }
        BEGIN {
            for (n = 0; n < 4; n++) {
                first = below(4)
                print "n" n ":", letter(first), (n < 3 ? "n" n + 1 : ""), letter(below(4))
                print "|", letter(first + 1), (below(2) ? any_symbol() : "")
                kind = below(4)
                if (kind < 3)
                    print "|", (kind == 0 ? "" : kind == 1 ? "n" n " " any_symbol() : letter(first + 2) " n" n)
            }
        }'
    printf '%%%%\n#include "oracle.h"\n'
}

# repairs_are_cheapest FIRST-SEED COUNT. The costs agree where no reduction runs on a wrong token:
# with parse.lac, or with the lookaheads of canonical LR, whatever the default reductions.
repairs_are_cheapest() {
    seed=$1 left=$2
    : >costs
    while [ "$left" -gt 0 ]; do
        seed=$((seed + 1))
        case $((left % 3)) in
        0) options='-Dparse.lac=full' ;;
        1) options='-Dlr.type=canonical-lr -Dlr.default-reduction=most --backend=code' ;;
        2) options='-Dlr.type=canonical-lr -Dlr.default-reduction=most --backend=tables' ;;
        esac
        random_grammar $seed >g.y
        "$MYYACC" -Werror $options -o g.c g.y 2>/dev/null || continue
        compile g -I"$ROOT/tests/parsers/repair" g.c
        ./g >>costs || fail "$options: $(cat g.y)"
        left=$((left - 1))
    done
    for cost in 1 2 3 4 '., dearer'; do
        grep -qx "cost $cost" costs || fail "no repair had cost $cost"
    done
}
