# variants/LANGUAGE: a C++ parser with variants, whole symbols and locations, over stored tokens.

variants_workloads() {
    printf '%s\n' json c sql
}

# Names and strings own their text, other tokens are numbers, and a nonterminal is a move-only node.
with_variants() {
    cat <<'END'
%language "c++" %locations %define api.value.type variant
%define api.token.constructor %define api.value.automove %define api.token.prefix {TOKEN_}
%code requires { #include "variant_actions.hh" }
%code provides { yy::parser::symbol_type yylex(); }
END
    awk '/^%%/ { in_rules = 1 }
        /^%token/ { for (i = 2; i <= NF; i++) print "%token", $i ~ /^(NAME|STRING)$/ ? "<Text>" : "<Value>", $i }
        in_rules && /^[a-z_]+/ { sub(/:.*/, ""); print "%nterm <Node>", $1 }' "$1"
    grep -qw NAME "$1" || echo "%token <Text> NAME"
    sed '/^%token/d; /^%{/,/^%}/d' "$1"
}

make_variants_program() (
    contender=$1 language=$2 folder=$HERE/$1
    mkdir -p "$folder"
    "$MYYACC" --defines="$folder/tokens.h" -o "$folder/unused.c" "$BENCH/workloads/$language.y"
    make_scanner flex "$language" "$folder" -Dyylex=scan
    copy_driver harness '' "$folder"
    [ "$contender" = bison ] && set -- bison || set -- "$MYYACC" ${MYYACC_FLAGS-}
    "$@" -Wnone -d -o "$folder/parser.cc" "$HERE/grammar.y"
    CC=${CXX:-c++}
    cost=$("$WORK/measure" $CC $BENCH_CFLAGS -I"$BENCH/drivers" -c -o "$folder/parser.o" "$folder/parser.cc")
    record compile-s "$contender" "$(echo "$cost" | cut -d ' ' -f 2)"
    compile "$folder/main.o" -c "$BENCH/drivers/parse_variants.cc"
    $CC $BENCH_CFLAGS -o "$folder/program" "$folder"/*.o
)

variants_run() (
    language=$1
    with_variants "$BENCH/workloads/$language.y" >"$HERE/grammar.y"
    set -- $(contenders myyacc bison)
    for contender; do
        make_variants_program "$contender" "$language"
    done
    race "$(made_text "$language")" "$@"
)
