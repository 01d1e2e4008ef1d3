# The language servers as processes. tests/unit/*/editor_test.c has what they say of a file.

# start TOOL [OPTION...]: talks to it through descriptors 3 and 4.
start() {
    mkfifo requests answers
    mkdir home
    (cd home && exec "$@" --lsp 2>../stderr) <requests >answers &
    server=$!
    exec 3>requests 4<answers
    send '"id":0,"method":"initialize","params":{}'
    receive
}

frame() {
    body="{\"jsonrpc\":\"2.0\",$1}"
    printf 'Content-Length: %d\r\n\r\n%s' "${#body}" "$body"
}
send() { frame "$1" >&3; }

# Puts the next message in the file `message`.
receive() {
    read -r header <&4
    read -r _ <&4
    dd bs=1 count="$(echo "$header" | tr -cd 0-9)" <&4 >message 2>/dev/null
}

finish() {
    send '"id":"last","method":"shutdown"'
    receive
    contains message '"id":"last"'
    send '"method":"exit"'
    wait "$server"
    equal "$(cat stderr)$(ls -A home)" ''
}

# opening URI TEXT, change URI VERSION TEXT
opening() {
    printf '"method":"textDocument/didOpen","params":{"textDocument":{"uri":"%s","version":1,"text":"%s"}}' "$@"
}
change() {
    printf '"method":"textDocument/didChange","params":{"textDocument":{"uri":"%s","version":%d},"contentChanges":[{"text":"%s"}]}' "$@"
}

test_unsaved_text_is_checked_and_no_file_is_written() {
    start "$MYYACC"
    contains message '"positionEncoding":"utf-16"'
    send "$(opening file:///nowhere/t.y '%verbose %header %token A\n%%\ns: ;')"
    receive
    contains message 'token A is used by no rule'
    send '"method":"textDocument/didClose","params":{"textDocument":{"uri":"file:///nowhere/t.y"}}'
    receive
    contains message '"diagnostics":[]'
    finish
}

test_options_on_the_command_line_hold() {
    start "$MYYACC" -Wno-lint -Wyacc -Werror
    send "$(opening t.y '%token A\n%%\ns: %empty;')"
    receive
    equal "$(jq -c '[.params.diagnostics[] | .code, .severity]' message)" '["yacc",1]'
    finish
}

test_what_a_server_cannot_do_is_refused() {
    for tool in mylex myyacc; do
        fails $tool --lsp t
        contains stderr 'takes no file'
        fails $tool --lsp -o t.c
        contains stderr 'writes no file'
        frame '"method":"exit"' | fails $tool --lsp
        contains stderr 'without a shutdown'
    done
}

test_only_the_last_of_many_edits_is_checked() {
    start "$MYLEX"
    frame "$(opening t.l '%%\n{A}')" >edits
    for version in 2 3 4 5; do
        frame "$(change t.l $version '%%\n{A'$version'}')" >>edits
    done
    cat edits >&3
    receive
    contains message '"version":5'
    contains message 'undefined definition {A5}'
    finish
}

test_a_check_that_would_never_end_holds_nothing_up() {
    start "$MYLEX" --max-states=20000000
    send "$(opening t.l 'UNUSED u\n%%\n[ab]*a[ab]{40} ;')"
    receive
    contains message 'definition {UNUSED} is unused'
    send '"id":1,"method":"textDocument/hover","params":{"textDocument":{"uri":"t.l"},"position":{"line":2,"character":1}}'
    receive
    contains message 'shortest match'
    send "$(change t.l 2 '%%\na ;')"
    receive
    contains message '"version":2,"diagnostics":[]'
    finish
}

test_the_session_outlives_faulty_messages() {
    start "$MYYACC"
    printf 'Content-Length: 40000000\r\n\r\n' >&3
    head -c 40000000 /dev/zero >&3
    receive
    contains message '"id":null,"error":{"code":-32600'
    printf 'Content-Length: 2\r\n\r\n{]nonsense\r\n' >&3
    for fault in JSON header; do
        receive
        contains message '"code":-32700'
        contains message $fault
    done
    finish
}

slow_test_memory_is_flat_over_a_thousand_edits() {
    [ -z "$SANITIZERS" ] && [ -d /proc/self ] || return 0 # a sanitizer keeps freed memory
    "$BUILD/tests/typist" "$MYYACC" "$ROOT/examples/calc/parser.y" 1 '%token NEW ' 1000 >figures
    set -- $(sed -n '/^memory/s/[^0-9 ]//gp' figures)
    [ $(($2 - $1)) -lt 200 ] || fail "$(cat figures)"
}
