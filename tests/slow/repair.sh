# %define parse.repair, at more length than tests/parsers/repair.sh.

. "$ROOT/tests/parsers/helpers.sh"
. "$ROOT/tests/parsers/repair/random.sh"

REPAIR=$PARSERS/repair
ASAN='-g -fsanitize=address,undefined -fno-sanitize-recover=all'

test_repairs_cost_what_an_exhaustive_search_finds_on_many_grammars() {
    repairs_are_cheapest 1000 45
}

# damaged_texts COUNT TEXT LETTERS: each has three random edits.
damaged_texts() {
    awk -v count="$1" -v valid="$2" -v letters="$3" '
        function below(limit) { seed = (seed * 75 + 74) % 65537; return int(seed / 7) % limit }
        BEGIN {
            while (count-- > 0) {
                text = valid
                for (edits = 0; edits < 3; edits++) {
                    at = below(length(text))
                    text = substr(text, 1, at) substr(letters, 1 + below(length(letters)), below(2)) \
                        substr(text, at + 1 + below(2))
                }
                print text
            }
        }'
}

test_damaged_input_leaks_nothing_whichever_allocation_fails() {
    CFLAGS=$ASAN build p "$REPAIR/program.y" -Dapi.pure=full --locations -Dparse.error=explained
    damaged_texts 60 'p(1+2)*3;gA;p4*(5+(6));[7]p8.p9;' 'pga;()+*1Z![]#' | while read -r text; do
        for failing in $(seq 30); do
            FAIL_AT=$failing ./p "$text" >outcome
            contains outcome 'left 0 and 0'
            grep -q 'result 2' outcome || break
        done
        lacks outcome 'memory exhausted'
    done
}

test_damaged_input_leaks_nothing_from_a_class_whatever_throws() {
    myyacc -t -o c.cc "$REPAIR/class.y"
    c++ $ASAN -I"$ROOT" -o c c.cc
    damaged_texts 60 '1+2;(345)+6;7;(8);' '1+;()!#' | while read -r text; do
        ./c "$text" fragile >outcome
        contains outcome 'alive 0'
    done
}

test_a_class_without_variants_runs_its_destructors_after_an_exception() {
    cat >c.y <<'END'
%language "c++" %define parse.repair
%union { int number; }
%code {
static const char *input = "1t;2;3+;";
static int yylex(yy::parser::value_type *value)
{
    value->number = *input - '0';
    return !*input ? 0 : *input >= '0' && *input <= '9' ? (input++, +yy::parser::token::DIGIT) : *input++;
}
}
%token <number> DIGIT
%destructor { std::cout << "drop " << $$ << "; "; } <number>
%insert { $$ = 0; } <number>
%%
all: %empty | all DIGIT ';' { std::cout << $2 << "; "; } | all 't' ';' { throw 0; };
%%
void yy::parser::error(const std::string &message) { std::cout << message << "; "; }
int main() { try { yy::parser().parse(); } catch (int) { std::cout << "thrown"; } }
END
    for options in '' '--locations -Dparse.error=explained' -Dparse.lac=full; do
        case $options in --locations*)
            sed 's/\*value)/*value, yy::location *)/; s/::error(/&const location_type \&, /' c.y ;;
        *) cat c.y ;;
        esac >g.y
        myyacc $options -o c.cc g.y
        c++ -std=c++98 $STRICT -o c c.cc
        equal "$(./c | sed 's/syntax error, //')" "missing ';'; 1; drop 2; drop 3; thrown"
    done
}

test_a_repairing_parser_compiles_cleanly() {
    for options in '' '--locations -Dapi.pure=full -t -Dparse.error=verbose' -Dparse.error=simple \
        '--locations -Dparse.error=explained'; do
        myyacc $options -o p.c "$REPAIR/program.y"
        compiles_cleanly p.c
    done
}
