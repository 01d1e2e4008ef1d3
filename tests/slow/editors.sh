# The language servers in real editors, which are set up with the lines of the manual.

# prepare LANGUAGE FILE: copies that block of the manual to the file, and makes two broken inputs.
prepare() {
    sed -n "/^\`\`\`$1/,/^\`\`\`\$/p" "$ROOT/docs/editors.md" | grep -v '^```' >"$2"
    export HOME="$PWD" PATH="$BUILD/bin:$PATH" LC_ALL=C.UTF-8
    unset XDG_CONFIG_HOME XDG_CACHE_HOME XDG_DATA_HOME XDG_STATE_HOME
    printf '\357\273\277%%token IF ELSE X Y "😀é"\r\n%%%%\r\n' >t.y
    printf 'stmt: IF stmt | IF stmt ELSE stmt\r\n    | "😀é" stmtt | X;\r\n' >>t.y
    printf 'DIGIT [0-9]\n%%%%\n"😀"{DIGT}+ ;\n' >t.l
    cksum t.y t.l >before
}

test_neovim() {
    prepare lua init.lua
    nvim --headless -n -i NONE -u init.lua -c "luafile $ROOT/tests/lsp/neovim.lua"
    cksum t.y t.l | same before
}

test_emacs_with_eglot() {
    prepare elisp init.el
    emacs --batch -f package-initialize -l init.el -l "$ROOT/tests/lsp/emacs.el"
    cksum t.y t.l | same before
}

# type_examples TOOL SUFFIX: a report from a sanitizer, even of a leak, is an error to the typist.
type_examples() {
    for file in "$ROOT"/examples/*/*."$2"; do
        characters=$(($(tr -d '\200-\277' <"$file" | wc -c)))
        "$BUILD/tests/typist" "$ROOT/build/sanitize/tests/unforked/$1" "$file" >"typed.$2"
        equal "$(cat "typed.$2")" "$characters prefixes"
    done
}

test_every_prefix_of_the_examples_is_answered_under_asan() {
    make -s -C "$ROOT" SANITIZE=1 FIRST_LEX="$MYLEX" FIRST_YACC="$MYYACC" \
        build/sanitize/tests/unforked/mylex build/sanitize/tests/unforked/myyacc
    # Short stacks and a small quarantine, or most of the time would go to ASan's allocator.
    export ASAN_OPTIONS=malloc_context_size=2:quarantine_size_mb=2
    type_examples mylex l &
    scanners=$!
    type_examples myyacc y
    wait $scanners
}
