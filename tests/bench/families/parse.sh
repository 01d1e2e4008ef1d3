# parse/LANGUAGE/tokens: a parser alone, over stored tokens.
# parse/LANGUAGE/text:   a parser with its scanner.
# parse/LANGUAGE/small:  as `tokens`, compiled with -Os.
# parse/sql/statements:  a pure parser with locations and a large union, called for each statement.

parse_workloads() {
    for language in json c sql; do
        printf "$language/%s\n" tokens text small
    done
    echo sql/statements
}

# make_parser CONTENDER GRAMMAR FOLDER: writes parser.o and tokens.h in FOLDER.
make_parser() (
    grammar=$2 folder=$3
    case $1 in
    myyacc) "$MYYACC" ${MYYACC_FLAGS-} -d -o "$folder/parser.c" "$grammar" ;;
    bison | byacc) "$1" -d -o "$folder/parser.c" "$grammar" ;;
    lemon)
        awk -f "$BENCH/tools/yacc-to-lemon.awk" "$grammar" | cat "$BENCH/drivers/lemon.in" - >"$folder/parser.y"
        lemon -q "$folder/parser.y"
        ;;
    esac
    cp "$folder/parser.h" "$folder/tokens.h"
    compile "$folder/parser.o" -c "$folder/parser.c"
)

# make_parser_program CONTENDER GRAMMAR LANGUAGE tokens|text
# Over text, each peer has a fast scanner: flex's best tables, or for lemon re2c.
make_parser_program() (
    folder=$HERE/$1
    mkdir -p "$folder"
    make_parser "$1" "$2" "$folder"
    case $4/$1 in
    tokens/*) scanner=flex flags=-DSTORED ;;
    text/myyacc) scanner=mylex flags= ;;
    text/lemon) scanner=re2c-b flags= ;;
    text/*) scanner=flex-CF flags= ;;
    esac
    make_scanner "$scanner" "$3" "$folder" "${flags:+-Dyylex=scan}"
    link_program "$folder" "$flags" parse
)

# The grammar with the declarations of a real program, and actions that read their locations.
as_in_a_program() {
    cat <<'END'
%define api.pure full %locations
%union { Value value; char room[48]; }
%code { int yylex(YYSTYPE *, YYLTYPE *); }
%code top {
#include "bench.h"
#undef YYSTYPE
#define NODE(a, b) (33 * (Value)(a) + (Value)(b) + __LINE__ + (Value)yyloc.last_column)
#define yyerror(place, message) fprintf(stderr, "%s\n", message)
}
END
    awk '/^%%/ { in_rules = 1 } in_rules && /^[a-z_]+/ { sub(/:.*/, ""); print "%nterm <value>", $1 }' "$1"
    sed 's/^%token/& <value>/; /^%{/,/^%}/d' "$1"
}

make_statements_program() (
    folder=$HERE/$1
    mkdir -p "$folder"
    as_in_a_program "$BENCH/workloads/sql.y" >"$HERE/grammar.y"
    make_parser "$1" "$HERE/grammar.y" "$folder"
    make_scanner flex sql "$folder" -Dyylex=scan
    compile "$folder/main.o" -c "$BENCH/drivers/parse_statements.c"
    link_program "$folder" -DSTORED
)

parse_run() (
    language=$1 source=$2
    case $source in
    tokens | text) set -- $(contenders myyacc bison byacc lemon) ;;
    *) set -- $(contenders myyacc bison) ;;
    esac
    [ "$source" != small ] || BENCH_CFLAGS="$BENCH_CFLAGS -Os" source=tokens
    for contender; do
        if [ "$source" = statements ]; then
            make_statements_program "$contender"
        else
            make_parser_program "$contender" "$BENCH/workloads/$language.y" "$language" "$source"
        fi
    done
    race "$(made_text "$language")" "$@"
)
