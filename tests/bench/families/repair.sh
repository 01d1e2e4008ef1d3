# repair/LANGUAGE/damaged: parse.repair beside `error` rules, on files with one to three mistakes.
# repair/LANGUAGE/valid:   the same parser with and without parse.repair, over stored tokens.

repair_workloads() {
    for language in c sql; do
        printf "$language/%s\n" damaged valid
    done
}

# with_repairs GRAMMAR: the lines keep their numbers, on which the actions' result depends.
with_repairs() {
    sed '1s/^/%define parse.repair %insert { $$ = 0; } <> /' "$1"
}

with_error_rules() {
    echo '%define parse.error detailed'
    cat "$1"
    case $1 in
    */c.y)
        echo 'external: error SEMICOLON | error RBRACE; block_item: error SEMICOLON;'
        echo 'block: LBRACE error RBRACE | LBRACE block_items error RBRACE;'
        ;;
    */sql.y) echo 'statement: error;' ;;
    esac
}

counting_messages() {
    printf '%%code {\n#undef yyerror\n#define yyerror count_message\n'
    printf 'void count_message(const char *message);\n}\n'
    cat
}

# make_repair_program CONTENDER LANGUAGE DRIVER <GRAMMAR
make_repair_program() (
    folder=$HERE/$1
    mkdir -p "$folder"
    cat >"$HERE/grammar.y"
    make_parser myyacc "$HERE/grammar.y" "$folder"
    make_scanner flex "$2" "$folder" -Dyylex=scan
    link_program "$folder" -DSTORED "$3"
)

repair_run() (
    language=$1 grammar=$BENCH/workloads/$1.y
    if [ "$2" = valid ]; then
        with_repairs "$grammar" | make_repair_program myyacc "$language" parse
        make_repair_program without "$language" parse <"$grammar"
        race "$(made_text "$language")" myyacc without
        exit
    fi
    with_repairs "$grammar" | counting_messages | make_repair_program myyacc "$language" repair
    with_error_rules "$grammar" | counting_messages | make_repair_program error "$language" repair
    for contender in myyacc error; do
        "$HERE/$contender/program" "$(made_text "$language" 12)" >"$HERE/figures"
        while read -r measure value; do
            record "$measure" "$contender" "$value"
        done <"$HERE/figures"
    done
)
