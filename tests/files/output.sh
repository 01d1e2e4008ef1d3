# Whatever goes wrong, no partial output appears and no existing file is spoilt.

write_inputs() {
    printf '%%%%\nx return 1;\n' >t.l
    printf '%%token A\n%%%%\ns: A;\n' >t.y
}

files_are() {
    equal "$(ls -A | grep -v -e '^stdout$' -e '^stderr$' | xargs)" "$*"
}

test_bad_input_leaves_the_outputs_as_they_were() {
    printf '%%%%\n(x return 1;\n' >t.l
    printf '%%%%\ns: missing;\n' >t.y
    echo old | tee lex.yy.c y.tab.c y.tab.h >y.output
    fails mylex t.l
    grep -q '^t\.l:2:[0-9]*: error: ' stderr
    fails myyacc -dv t.y
    grep -q '^t\.y:2:4: error: ' stderr
    equal "$(cat lex.yy.c y.tab.c y.tab.h y.output | xargs)" "old old old old"
}

test_one_output_that_cannot_be_written_stops_them_all() {
    write_inputs
    echo old >t.c
    fails myyacc -o t.c --header=missing/t.h t.y
    contains stderr "missing/t.h: No such file or directory"
    equal "$(cat t.c)" old
    files_are t.c t.l t.y
}

test_a_write_that_fails_half_way_leaves_nothing() {
    write_inputs
    echo old >lex.yy.c
    fails sh -c 'ulimit -f 2; exec "$0" t.l' "$MYLEX"
    contains stderr "lex.yy.c: File too large"
    equal "$(cat lex.yy.c)" old
    files_are lex.yy.c t.l t.y
}

test_a_full_device_is_reported() {
    write_inputs
    fails myyacc --header=t.h -o /dev/full t.y
    contains stderr "/dev/full: No space left on device"
    files_are t.l t.y
}

test_a_closed_pipe_is_reported() {
    write_inputs
    mkfifo closed
    { read -r _ <closed; fails sh -c 'exec "$0" -t t.l >&3' "$MYLEX" 3>&1; } | { exec <&-; echo >closed; }
    contains stderr "standard output: Broken pipe"
}

test_an_interrupt_leaves_nothing() {
    write_inputs
    mkfifo slow
    "$MYYACC" -d -o t.c slow &
    exec 3>slow
    cat t.y >&3
    kill -TERM $!
    exec 3>&-
    status=0
    wait $! || status=$?
    equal $status 143
    files_are slow t.l t.y
}

test_an_output_may_not_replace_the_input() {
    write_inputs
    cp t.l kept.l
    cp t.y kept.y
    ln -s t.y alias.c
    fails mylex -o ./t.l t.l
    contains stderr "overwrite the input"
    fails myyacc -o alias.c t.y
    contains stderr "overwrite the input"
    cmp t.l kept.l
    cmp t.y kept.y
}

test_links_pipes_and_modes_are_kept() {
    write_inputs
    mkdir real
    ln -s real/scanner.c link.c
    mylex -o link.c t.l
    test -L link.c
    chmod 640 real/scanner.c
    mylex -o link.c t.l
    equal "$(ls -l real/scanner.c | cut -c 1-10)" -rw-r-----
    contains real/scanner.c yylex

    mylex -o /dev/stdout t.l | cat >piped.c
    contains piped.c yylex
    mylex -o /dev/stdout t.l >redirected.c
    cmp piped.c redirected.c
}

test_an_unreadable_input_is_named_with_the_reason() {
    fails mylex absent.l
    contains stderr "absent.l: No such file or directory"
    mkdir folder.y
    fails myyacc folder.y
    contains stderr "folder.y: Is a directory"
}

test_a_path_through_proc_is_an_ordinary_file() {
    write_inputs
    mylex -o /proc/self/cwd/a.c t.l
    mylex -o /proc/self/cwd/a.c t.l
    equal "$(grep -c 'define FLEX_SCANNER' a.c)" 1
    myyacc -o /dev/fd/3/a.c t.y 3<.
    lacks a.c FLEX_SCANNER
    fails mylex -o /proc/self/cwd/t.l t.l
    contains stderr "overwrite the input"
}

test_hard_links_stay_one_file() {
    write_inputs
    seq 100000 >a.c
    ln a.c b.c
    mylex -L -o a.c t.l
    mylex -L -t t.l | cmp - b.c
    myyacc -o a.c t.y
    cmp a.c b.c
    fails myyacc -o a.c --header=b.c t.y
    contains stderr "two outputs"
}

test_a_failure_restores_the_files_that_were_overwritten() {
    write_inputs
    echo old | tee t.c >t.output
    ln t.c other.c
    ln t.output other.output
    touch -t 200001010000 t.c t.output
    fails sh -c 'ulimit -f 8; exec "$0" -v -o t.c t.y' "$MYYACC"
    contains stderr "t.c: File too large"
    equal "$(cat t.c t.output other.c other.output | xargs)" "old old old old"
    test t.y -nt t.c
    test t.y -nt t.output
}

# Root may write anywhere, so it gives that power up.
as_plain_user() {
    if [ "$(id -u)" -eq 0 ]; then
        setpriv --bounding-set=-dac_override,-dac_read_search "$@"
    else
        "$@"
    fi
}

test_a_read_only_output_is_refused() {
    write_inputs
    echo old | tee lex.yy.c y.tab.c >y.tab.h
    chmod a-w lex.yy.c y.tab.h
    fails as_plain_user "$MYLEX" t.l
    contains stderr "lex.yy.c: Permission denied"
    fails as_plain_user "$MYYACC" -d t.y
    contains stderr "y.tab.h: Permission denied"
    equal "$(cat lex.yy.c y.tab.c y.tab.h | xargs)" "old old old"
}

test_a_closed_folder_allows_only_the_files_that_it_has() {
    write_inputs
    mkdir closed
    touch closed/scanner.c closed/parser.c
    chmod a-w closed
    trap 'chmod u+w closed' EXIT
    fails as_plain_user "$MYYACC" -d -o closed/parser.c t.y
    contains stderr "parser.h: Permission denied"
    test ! -s closed/parser.c
    as_plain_user "$MYYACC" -o closed/parser.c t.y
    as_plain_user "$MYLEX" -o closed/scanner.c t.l
    contains closed/parser.c yyparse
    contains closed/scanner.c yylex
}

test_an_output_keeps_its_owner_and_its_group() {
    write_inputs
    touch lex.yy.c y.tab.c
    if [ "$(id -u)" -eq 0 ]; then
        chown 12345 lex.yy.c
        chgrp 12345 y.tab.c
    else
        chgrp "$(id -G | awk '{ print $NF }')" lex.yy.c y.tab.c
    fi
    stat -c '%u %g %a' lex.yy.c y.tab.c >before
    mylex t.l
    myyacc t.y
    stat -c '%u %g %a' lex.yy.c y.tab.c | same before
    contains lex.yy.c yylex
    contains y.tab.c yyparse
}
