# shape/*: a scanner as real programs have it.
#   conditions  SQL with many start conditions     lines  a new scanner for each line of SQL
#   small       C source, compiled with -Os

shape_workloads() {
    printf '%s\n' conditions lines small
}

shape_run() (
    case $1 in
    conditions) language=dialect text=$(made_text sql) flags='' driver=scan ;;
    lines) language=sql text=$(made_text sql) flags=-DREENTRANT driver=scan_lines ;;
    small) language=c text=$(real_text c c) flags=-Os driver=scan ;;
    esac
    set -- $(contenders mylex flex flex-CF)
    for contender; do
        write_tokens "$language" "$HERE/$contender"
        make_scanner "$contender" "$language" "$HERE/$contender" "$flags"
        link_program "$HERE/$contender" "$flags" "$driver"
    done
    race "$text" "$@"
)
