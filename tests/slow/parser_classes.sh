# C++ parsers draw no warning from either compiler, under any standard.

CLASS_FLAGS='-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wundef -Wcast-qual -Wold-style-cast
    -Wzero-as-null-pointer-constant -Wnon-virtual-dtor -Woverloaded-virtual -Werror'

# draws_no_warning OPTION...: for the grammar g.y.
draws_no_warning() {
    myyacc "$@" -d -o g.cc g.y
    for standard in c++98 c++11 c++17 c++2b; do
        g++ -std=$standard $CLASS_FLAGS -I"$ROOT" -fsyntax-only g.cc
        clang++ -std=$standard $CLASS_FLAGS -I"$ROOT" -fsyntax-only g.cc
    done
    g++ -O2 $CLASS_FLAGS -I"$ROOT" -c g.cc
}

# grammar DECLARATIONS
grammar() {
    cat >g.y <<END
%language "c++" %locations %parse-param {int unused} $1
%code { int yylex(yy::parser::value_type *, yy::location *); }
%printer { yyo << \$\$; } <*>
%destructor { (void)\$\$; } <*>
%%
s: %empty | s N ';' { @\$ = @2; std::cout << \$2; } | s error ';';
END
}

test_a_class_with_variants_and_shorthand_draws_no_warning() {
    cp "$ROOT/tests/parsers/class.y" g.y
    draws_no_warning -Dparse.assert -Dparse.lac=full -t
}

test_a_class_with_variants_and_locations_draws_no_warning() {
    grammar '%define api.value.type variant %define api.value.automove %token <std::string> N'
    draws_no_warning -Dparse.error=verbose
}

test_a_class_with_a_union_draws_no_warning() {
    grammar '%union { int number; } %token <number> N'
    draws_no_warning -Dparse.error=custom -t
}

test_a_glr_class_draws_no_warning() {
    grammar '%glr-parser %define api.value.type union %token <int> N'
    draws_no_warning -Dparse.error=detailed -t
}
