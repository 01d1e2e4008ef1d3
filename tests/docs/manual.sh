# The README and the manual say what is so.

# links_hold FOLDER: each link of the pages in it leads to a file, and to a heading if it names one.
links_hold() {
    for page in "$1/README.md" $(find "$1/docs" "$1/examples" -name '*.md'); do
        for link in $(grep -o '\]([^)]*)' "$page" | sed 's/^..//; s/.$//'); do
            case $link in
            '#'*) target=$page ;;
            *) target=${page%/*}/${link%#*} ;;
            esac
            [ -e "$target" ] || fail "$page links to $link"
            case $link in
            *'#'*) sed -n 's/^##* //p' "$target" | tr 'A-Z ' 'a-z-' | grep -qx "${link#*#}" ||
                fail "$page links to $link" ;;
            esac
        done
    done
}

test_every_link_leads_somewhere() {
    ln -s "$ROOT" tree
    links_hold tree
}

test_the_links_hold_in_the_debian_package_too() {
    mkdir -p tree/usr/share/man/man1
    cp "$ROOT"/docs/man/*.1 tree/usr/share/man/man1
    here=$PWD
    (cd "$ROOT" && sh packaging/deb.sh "$here/tree" sample 1.0 "$here")
    dpkg-deb -x sample_*.deb unpacked
    links_hold unpacked/usr/share/doc/sample
}

test_the_readme_lists_every_page() {
    for page in "$ROOT"/docs/*.md; do
        contains "$ROOT/README.md" "(docs/${page##*/})"
    done
}

test_no_line_outside_a_table_is_wider_than_100_columns() {
    for page in "$ROOT/README.md" $(find "$ROOT/docs" "$ROOT/examples" -name '*.md'); do
        # Without UTF-8's continuation bytes, each character is one byte.
        tr -d '\200-\277' <"$page" |
            awk -v page="$page" 'length > 100 && !/^\|/ { print page ":" NR }'
    done >too_wide
    same too_wide </dev/null
}

# quotes PAGE FIRST LAST: those lines of the README are in a session that examples.sh runs.
quotes() {
    sed -n "/^$2/,/^$3/p" "$ROOT/README.md" >quoted
    test -s quoted
    grep -m 1 -A $(($(wc -l <quoted) - 1)) "^$2" "$ROOT/docs/$1" | same quoted
}

test_the_readme_quotes_what_the_tools_print() {
    quotes conflicts.md 'Cause 1' Apply
    quotes tutorial.md 'input:1:13: error: missing' '      |       ^'
}
