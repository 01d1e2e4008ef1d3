# The language servers in real editors, which are set up with the lines of the manual.

# prepare LANGUAGE FILE: copies that block of the manual to the file, and makes two broken inputs.
prepare() {
    sed -n "/^\`\`\`$1/,/^\`\`\`\$/p" "$ROOT/docs/editors.md" | grep -v '^```' >"$2"
    export HOME="$PWD" PATH="$BUILD/bin:$PATH" LC_ALL=C.UTF-8
    unset XDG_CONFIG_HOME XDG_CACHE_HOME XDG_DATA_HOME XDG_STATE_HOME
    printf '\357\273\277%%token IF ELSE X\r\n%%%%\r\nstmt: IF stmt | IF stmt ELSE stmt\r\n' >t.y
    printf '    | "😀é" stmtt | X;\r\n' >>t.y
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

# A worker that fails is an error to the typist, as is a leak in the server.
test_every_prefix_of_the_examples_is_answered_under_asan() {
    sanitized=$ROOT/build/sanitize
    make -s -C "$ROOT" SANITIZE=1 build/sanitize/bin/mylex build/sanitize/bin/myyacc
    for file in "$ROOT"/examples/*/*.l; do
        "$BUILD/tests/typist" "$sanitized/bin/mylex" "$file"
    done
    for file in "$ROOT"/examples/*/*.y; do
        "$BUILD/tests/typist" "$sanitized/bin/myyacc" "$file"
    done
}
