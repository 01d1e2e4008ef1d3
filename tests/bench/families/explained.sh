# explained/LANGUAGE/tokens, explained/LANGUAGE/text: what exact messages cost on valid input.
# The parser of parse/ runs against itself with `parse.error explained`, and with `parse.lac full`.

explained_workloads() {
    for language in json c sql; do
        printf "$language/%s\n" tokens text
    done
}

explained_run() (
    language=$1 source=$2
    for contender in explained simple lac; do
        case $contender in
        explained) MYYACC_FLAGS=-Dparse.error=explained ;;
        simple) MYYACC_FLAGS= ;;
        lac) MYYACC_FLAGS='-Dparse.error=detailed -Dparse.lac=full' ;;
        esac
        (HERE=$HERE/$contender && make_parser_program myyacc "$BENCH/workloads/$language.y" "$language" "$source")
        cp "$HERE/$contender/myyacc/program" "$HERE/$contender"
    done
    race "$(made_text "$language")" explained simple lac
)
