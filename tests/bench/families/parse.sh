# parse/LANGUAGE/tokens: a parser alone, over stored tokens.
# parse/LANGUAGE/text:   a parser with its scanner.

parse_workloads() {
    for language in json c sql; do
        printf "$language/%s\n" tokens text
    done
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

parse_run() (
    language=$1 source=$2
    set -- $(contenders myyacc bison byacc lemon)
    for contender; do
        make_parser_program "$contender" "$BENCH/workloads/$language.y" "$language" "$source"
    done
    race "$(made_text "$language")" "$@"
)
