# scan/TEXT/SOURCE/STYLE: a scanner alone.

scan_workloads() {
    for text in c headers json sql log; do
        printf "$text/%s\n" memory/plain memory/reentrant file/plain file/reentrant
    done
}

# make_scanner CONTENDER LANGUAGE FOLDER FLAGS: writes FOLDER/scanner.o, which takes its token
# numbers from FOLDER/tokens.h. After a tool's name, a contender's name is its option.
make_scanner() (
    spec=$BENCH/workloads/$2.l folder=$3 flags=$4 options=
    case $flags in *-DREENTRANT*) options='--reentrant --yylineno' ;; esac
    case $1 in
    mylex*) "$MYLEX" $options ${MYLEX_FLAGS-} -o "$folder/scanner.c" "$spec" ;;
    flex*) flex -8 ${1#flex} $options -o "$folder/scanner.c" "$spec" ;;
    re2c*)
        case $1/$flags in
        re2c/*) method=eof ;;
        *-DFROM_FILE*) method=padding ;;
        *) method=sentinel ;;
        esac
        awk -v method=$method -f "$BENCH/tools/lex-to-re2c.awk" "$spec" "$BENCH/drivers/re2c.in" \
            >"$folder/scanner.re"
        re2c ${1#re2c} --no-generation-date -o "$folder/scanner.c" "$folder/scanner.re"
        ;;
    esac
    compile "$folder/scanner.o" -c $flags "$folder/scanner.c"
    case $1 in *lex*) copy_driver lex_api "$flags" "$folder" ;; esac
)

# write_tokens LANGUAGE FOLDER: numbers them, in FOLDER/tokens.h.
write_tokens() {
    mkdir -p "$2"
    sed -n 's/.*return \([A-Z_]*\);.*/\1/p' "$BENCH/workloads/$1.l" | sort -u |
        awk '{ print "#define", $1, 257 + NR }' >"$2/tokens.h"
}

# make_scanner_program CONTENDER LANGUAGE FLAGS
make_scanner_program() (
    folder=$HERE/$1
    write_tokens "$2" "$folder"
    make_scanner "$1" "$2" "$folder" "$3"
    link_program "$folder" "$3" scan
)

scan_run() (
    language=$1 extension=$1 flags=
    [ "$1" != headers ] || language=c extension=h
    [ "$2" != file ] || flags=-DFROM_FILE
    [ "$3" != reentrant ] || flags="$flags -DREENTRANT"
    set -- $(contenders mylex flex flex-Cf flex-CF re2c re2c-b re2c-g)
    for contender; do
        make_scanner_program "$contender" "$language" "$flags"
        case $WORKLOAD in scan/headers/*) ;; */file/*)
            record object-kB "$contender" "$(object_kilobytes "$HERE/$contender/scanner.o")" ;;
        esac
    done
    race "$(real_text "$extension" "$language")" "$@"
)
