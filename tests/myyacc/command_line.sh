# myyacc's options, and the names of the files that it writes.

# writes FILES TOOL ARGUMENT...: in a fresh folder, with a grammar in in/g.y and in in/g.yy.
writes() {
    expected=$1 tool=$2
    shift 2
    rm -rf work
    mkdir -p work/in
    printf '%s\n%%token A\n%%%%\ns: A;\n' "${directives-}" | tee work/in/g.yy >work/in/g.y
    ln -sf "$MYYACC" "$tool"
    (cd work && "../$tool" "$@")
    equal "$(cd work && find . -type f ! -name g.y ! -name g.yy | cut -c3- | LC_ALL=C sort | xargs)" "$expected"
}

test_files_have_yaccs_names_unless_called_as_bison() {
    writes 'y.tab.c' myyacc in/g.y
    writes 'y.output y.tab.c y.tab.h' yacc -dv in/g.yy
    writes 'g.output g.tab.c g.tab.h' bison -dv in/g.y
    writes 'g.gv g.html g.tab.cc g.tab.hh' bison -d -g --html in/g.yy
    writes 'y.tab.c y.tab.h' bison -y -d in/g.yy
    writes 'in/p.output in/p.tab.c in/p.tab.h' myyacc -b in/p -dv in/g.y
}

test_other_names_follow_the_parsers() {
    writes 'in/p.c in/p.h in/p.output' myyacc -dvoin/p.c in/g.y
    writes 'p.output p.tab.cpp p.tab.hpp' bison in/g.y --out=p.tab.cpp --defines --verb
    writes 'p p.h' myyacc -d -o p in/g.y
    writes 'p.c' myyacc -o p.c --graph=p.c in/g.y
    contains work/p.c yyparse
    writes 'a b c d' myyacc -o a -Hb --report-file=c --graph=d in/g.y
}

test_directives_name_files_too() {
    directives='%output "p.c" %header "tokens.h" %verbose'
    writes 'p.c p.output tokens.h' myyacc -o ignored.c in/g.y
    directives='%file-prefix "p" %defines'
    writes 'p.tab.c p.tab.h' bison in/g.y
    directives='%yacc'
    writes 'y.tab.c' bison in/g.y
}

test_report_none_and_syntax_only_write_less() {
    writes 'y.output y.tab.c' myyacc --report=itemset,look in/g.y
    writes 'y.tab.c' myyacc --report=all,none in/g.y
    writes '' myyacc -dv -fsyntax-only in/g.y
}

test_a_grammar_may_come_on_standard_input() {
    echo '%% s: "a";' | myyacc -
    contains y.tab.c yyparse
}

test_tokens_are_macros_for_yacc_but_not_for_bison() {
    writes 'y.tab.c y.tab.h' yacc -d in/g.y
    contains work/y.tab.h '#define A 258'
    writes 'g.tab.c g.tab.h' bison -d in/g.y
    lacks work/g.tab.h '#define A 258'
    contains work/g.tab.h 'A = 258'
}

test_only_force_define_overrules_the_grammar() {
    echo '%define api.prefix {file_} %% s: ;' >t.y
    myyacc -d -Fapi.prefix={forced_} t.y
    contains y.tab.h 'int forced_parse('
    fails myyacc -Dapi.prefix={other_} t.y
    contains stderr "'api.prefix' redefined"
    fails myyacc -p other_ t.y
    contains stderr 'cannot be used together with %name-prefix or -p'

    echo '%% s: ;' >t.y
    myyacc -d -Dapi.prefix={first_} -D 'api.prefix={last_}' t.y
    contains y.tab.h 'int last_parse('
}

test_the_version_suits_the_name() {
    ln -s "$MYYACC" bison
    ./bison --version >version
    equal "$(head -n 1 version)" 'bison (GNU Bison) 3.8.2'
    contains version 'myyacc, a compatible tool, and not GNU Bison'
    myyacc -V >version
    equal "$(sed -n '1s/ [0-9.]*$//p' version)" myyacc
}

# refused MESSAGE ARGUMENT...
refused() {
    message=$1
    shift
    fails myyacc "$@"
    contains stderr "$message"
    test ! -e y.tab.c
}

test_faulty_and_unsupported_options_are_refused() {
    echo '%% s: ;' >t.y
    refused 'no grammar file'
    refused 'one grammar file at a time' t.y t.y
    refused 'missing.y' missing.y
    refused "did you mean '--verbose'?" --verbsoe t.y
    refused "did you mean 'precedence'?" -Wprecedense t.y
    refused "did you mean 'solved'?" --report=sloved t.y
    refused "invalid value 'fast' for --backend" --backend=fast t.y
    refused "unknown %define variable 'nothing'" -Dnothing t.y
    refused "the language 'java' is not supported" -L java t.y
    refused '--xml is not supported' --xml t.y
    refused '-B is not supported' -B t.y
    refused 'takes OLD=NEW' -M old t.y
    refused '--max-states' --max-states=0 t.y
}

test_yacc_mode_warns_of_extensions_only_if_asked() {
    printf '%%code { }\n%%token PLUS "+"\n%%%%\ns: %%empty | s "+";\n' >t.y
    succeeds myyacc -y -Werror t.y
    same stderr </dev/null
    succeeds myyacc -y -Wyacc t.y
    contains stderr 'does not support %code'
    succeeds env POSIXLY_CORRECT=1 "$MYYACC" -y t.y
    contains stderr 'does not support %code'
}

test_features_can_be_named_all_at_once() {
    printf '%%%%\ns: ;\n' >t.y
    for all in -fall -fno-none; do
        succeeds myyacc -Wall -fno-caret $all t.y
        contains stderr '2 | s: ;'
        [ ! -e y.tab.c ] || fail "$all wrote a parser"
    done
    for none in -fnone -fno-all; do
        succeeds myyacc -Wall -fsyntax-only $none t.y
        lacks stderr '2 | s: ;'
        rm y.tab.c
    done
}

test_a_value_that_was_taken_for_a_file_gets_advice() {
    fails myyacc --steps ll1 t.y
    contains stderr 'as in --steps=METHOD'
}
