# The program of docs/errors.md says what the page shows.

test_the_session_on_the_page_of_errors_is_real() {
    block() { sed -n "/^\`\`\`$1/,/^\`\`\`\$/p" "$ROOT/docs/errors.md" | grep -v '^```'; }
    block yacc >sums.y
    block lex >sums.l
    block console >shown
    sed -n 's/^\$ //p' shown | while read -r command; do
        printf '$ %s\n' "$command"
        PATH=$BUILD/bin:$PATH sh -c "$command" 2>&1 || true
    done >session
    contains session 'is still open'
    same session <shown
}
