# Scanners as C++ classes.

COMPAT=$BUILD/libexec/mylex-myyacc
CXX_STRICT='-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wundef -Wcast-qual -Wold-style-cast
    -Wzero-as-null-pointer-constant -Wsuggest-override -Wextra-semi -Werror'

# Against our header. The system's is flex's.
compile_cxx() {
    g++ $SANITIZERS -I"$COMPAT" -o "$@"
}

test_a_subclass_can_use_all_of_the_interface() {
    mylex -o words.cc "$ROOT/tests/scanners/words.ll"
    g++ -fsanitize=address,undefined -fno-sanitize-recover=all -I"$COMPAT" -o words words.cc
    succeeds ./words
    same stdout <<'EOF'
streams: one@1 two@2 .3 three@2 four@2 .5 <6>
ends: a@1 b@1 c@1 d@1 e@1
buffers: a@1 in@1 ner@1 b@1 c@1 lost@1
editing: [XY] b@1 [(]depth 1 [)]1 key=3 at 2.2
overrides: tick@1 tock@1 <.> error: start-condition stack underflow
waiting: 1 first@1 2 second@2 3
blocks: 100000 words in few reads
exceptions: action after@1 stream
EOF
}

test_renamed_classes_share_a_program_with_either_header() {
    printf '%%option noyywrap\n%%%%\n[a-z]+ return 1;\n' >words.l
    printf '%%%%\n[0-9]+ return 2;\n%%%%\nint yyFlexLexer::yywrap() { return 1; }\n' >digits.l
    cat >main.cc <<'EOF'
#include "digits.hh"
#undef yyFlexLexer
#define yyFlexLexer wordsFlexLexer
#include <FlexLexer.h>

int main()
{
    wordsFlexLexer words;
    digitsFlexLexer digits;
    FlexLexer *both[] = {&words, &digits};
    for (FlexLexer *scanner : both)
        std::cout << scanner->yylex() << scanner->YYText() << scanner->YYLeng() << std::cin.putback('7').good();
}
EOF
    "$COMPAT/flex++" -Pwords words.l
    mylex -+ -Pdigits --shared-runtime --header-file=digits.hh digits.l
    # The two headers give the class one layout.
    compile_cxx words.o -c lex.words.cc
    g++ $SANITIZERS -I"$BUILD/include" -o both main.cc lex.digits.cc words.o
    equal "$(echo 'abc' | ./both)" '1abc312711'
}

test_a_scanner_stands_alone_where_there_is_no_header() {
    printf '%%option c++ main\n%%%%\n[a-z]+ std::cout << yyleng;\n' | mylex
    mkdir bare
    for file in /usr/include/*; do
        [ "$file" = /usr/include/FlexLexer.h ] || printf '%s\n' "$file"
    done | xargs ln -s -t bare
    path=$(g++ -xc++ -E -v /dev/null 2>&1 | sed -n 's|^ /usr/include$|-isystem bare|p; s|^ \(/[^ ]*\)$|-isystem \1|p')
    g++ -nostdinc $path -MD $CXX_STRICT -o alone lex.yy.cc
    lacks alone.d FlexLexer.h
    # A regular file is read in blocks, and a pipe as it comes.
    printf 'ab cde' >input
    equal "$(./alone <input) $(cat input | ./alone)" '2 3 2 3'
}

test_output_compiles_without_a_warning_against_apples_header() {
    mkdir apple
    sed -E 's/int (yyleng|yy_n_chars|YYLeng|LexerInput|max_size)/size_t \1/g
            /LexerOutput/s/int size/size_t size/' /usr/include/FlexLexer.h >apple/FlexLexer.h
    contains apple/FlexLexer.h 'size_t LexerInput( char* buf, size_t max_size )'
    mylex -+ --unicode -o t.cc "$ROOT/tests/scanners/everything.l"
    clang++ -isystem apple $CXX_STRICT -fsyntax-only t.cc
    g++ -I"$COMPAT" -std=c++98 $CXX_STRICT -Wno-suggest-override -Wuseless-cast -fsyntax-only t.cc
}

test_options_that_a_class_cannot_have_are_refused_where_they_stand() {
    printf '%%option bison-bridge\n%%option c++\n%%%%\n' >t.l
    fails mylex t.l
    contains stderr 't.l:2:9: error: a C++ scanner class cannot have %option bison-bridge'
    printf '%%array\n%%%%\n' >t.l
    succeeds mylex -+ t.l
    contains stderr '%array is ignored'
    contains lex.yy.cc '#define YY_INTERACTIVE'
    mylex -+ -B t.l
    lacks lex.yy.cc '#define YY_INTERACTIVE'
}
