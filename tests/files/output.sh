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
