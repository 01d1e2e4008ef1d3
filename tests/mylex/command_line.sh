# Options, on the command line and in %option, and the reports that they ask for.

small() {
    printf '%s\n' "$@" '%%' 'foo ;' 'foobar ;' >t.l
}

test_output_names_follow_the_options() {
    small
    mylex t.l
    mylex -Pcalc t.l
    mylex t.l -oattached.c --head=abbreviated.h
    mylex -Lo separate.c t.l
    mylex -t -o named.c t.l >piped
    equal "$(echo *)" 'abbreviated.h attached.c lex.calc.c lex.yy.c piped separate.c t.l'
    contains piped '"named.c"'
    lacks separate.c '#line'
}

test_the_specification_has_the_last_word() {
    small '%option outfile="inner.c" header-file = "inner.h"' '%option prefix="in"'
    mylex -o outer.c -P out t.l
    equal "$(echo *)" 'inner.c inner.h t.l'
    contains inner.h inlex
}

# Each row: flags, and the %option that must give the same scanner, which the default must not.
test_flags_and_declarations_agree() {
    printf '%%%%\nab{2} ;\n' >rules.l
    mylex -L -t rules.l >default.c
    while IFS='|' read -r flags declaration; do
        mylex -w -L -t $flags rules.l >flags.c
        echo "%option $declaration" | mylex -w -L -t - rules.l | same flags.c
        if cmp -s flags.c default.c; then fail "$flags changes nothing"; fi
    done <<'ROWS'
-i|caseless
--case|nocaseful
-s|nodefault
-d|DEBUG
-R|reentrant
-X|posix-compat
-l|lex-compat
-Cr|read
-Caefr|full
-F|fast
--array|nopointer
--noyywrap|nononoyywrap
--main|main noyywrap
--bison-locations|bison-bridge bison-locations
--stack --yylineno|stack yylineno
--always-interactive|always-interactive
--never-interactive|never-interactive
--reject|reject
--yymore|yymore
--nounput|nounput
--noyyget_text|noyyget_text
--noyyalloc|noyyalloc
--nounistd|nounistd
--stdinit|stdinit
--unicode|unicode
--locations|locations
--backend=tables|backend="tables"
--shared-runtime|shared-runtime
ROWS
}

test_options_that_only_tune_the_tables_of_flex_are_accepted() {
    small
    mylex -L -t t.l >default.c
    mylex -L -t -cn8 -C -Caem --align --noecs --meta-ecs --default --yywrap --warn t.l | same default.c
}

test_a_macro_can_be_defined() {
    printf '%%%%\na return ONE + TWO;\n%%%%\nint main(void) { return yylex(); }\n' >t.l
    mylex --noyywrap -DONE -DTWO=2 t.l
    compile scanner lex.yy.c
    echo a | exits 3 ./scanner
}

test_what_is_not_supported_is_refused_by_name() {
    small
    while read -r option word; do
        fails mylex t.l "$option"
        contains stderr "$word"
    done <<'ROWS'
-+R reentrant
-+l lex-compat
--yyclass=A c++
--tables-file serialized
--tables-file=t.tables serialized
--tables-verify serialized
-Sskeleton skeleton
-Cx letters
--backend=fast auto
--max-states=many number
--reentrnt --reentrant
--outfile value
ROWS
    for option in tables-verify 'tables-file="t.tables"'; do
        small "%option $option"
        fails mylex t.l
        contains stderr 'not supported'
    done
    test ! -e lex.yy.c
}

test_versions_suit_the_probes_of_build_systems() {
    ln -s "$MYLEX" flex
    ln -s "$MYLEX" lex
    equal "$(./flex --version)" 'flex 2.6.4'
    equal "$(./lex -V)" 'lex 2.6.4'
    mylex --version | head -n 1 | grep -q '^mylex [0-9]'
}

test_the_backup_report_lists_the_states_that_accept_nothing() {
    small
    mylex -b t.l
    equal "$(sed -n 's/^ reached by: //p' lex.backup | xargs)" 'fo foob fooba'
    contains lex.backup ' out-transitions: r'
    contains lex.backup ' jam-transitions: EOF [^r]'
    equal "$(tail -n 1 lex.backup)" '3 backing up (non-accepting) states.'
}

test_the_backup_report_is_one_line_if_nothing_backs_up() {
    printf '%%%%\nfoo ;\n[a-z]+ ;\n' >t.l
    succeeds mylex -b -CF -p -p --backup-file=report t.l
    echo 'No backing up.' | same report
    same stderr </dev/null
}

test_the_performance_report_names_costly_rules() {
    printf '%%%%\na+/b ;\nc+/d+ REJECT;\n' >t.l
    succeeds mylex -p t.l
    contains stderr 'REJECT entails'
    contains stderr 't.l:3: variable trailing context'
    lacks stderr 't.l:2'
}

test_statistics_and_the_trace_go_to_standard_error() {
    printf '%%%%\n\\200+ ;\n' >t.l
    succeeds mylex -t -v -T --hex t.l
    contains stderr ' 3 DFA states'
    contains stderr '\x80 -> 3'
    lacks stdout 'DFA states'
}
