# class/TEXT: a C++ scanner class on an ifstream, beside our reentrant C scanner on a FILE.

class_workloads() {
    echo c
}

# make_class_program CONTENDER LANGUAGE: after `flex`, a contender's name is its option.
make_class_program() (
    folder=$HERE/$1 options='--c++ --yyclass=Scanner --yylineno'
    write_tokens "$2" "$folder"
    case $1 in
    mylex) "$MYLEX" $options ${MYLEX_FLAGS-} -o "$folder/scanner.cc" "$BENCH/workloads/$2.l" ;;
    flex*) flex -8 ${1#flex} $options -o "$folder/scanner.cc" "$BENCH/workloads/$2.l" ;;
    esac
    copy_driver harness '' "$folder"
    CC=${CXX:-c++}
    compile "$folder/scanner.o" -c -DREENTRANT -I"$BUILD/include" "$folder/scanner.cc"
    compile "$folder/scan.o" -c -I"$BUILD/include" "$BENCH/drivers/scan_class.cc"
    $CC $BENCH_CFLAGS -o "$folder/program" "$folder"/*.o
)

class_run() (
    language=$1
    set -- $(contenders mylex flex flex-B flex-Cf)
    for contender; do
        make_class_program "$contender" "$language"
    done
    make_scanner_program mylex-C "$language" '-DFROM_FILE -DREENTRANT'
    race "$(real_text "$language" "$language")" "$@" mylex-C
)
