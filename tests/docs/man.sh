# Each man page has the options of --help and no others, spelled alike and in the same order.

# agrees TOOL
agrees() {
    "$1" --help | sed -n 's/^ \{2,6\}\(-[^ ]*\( [^ ][^ ]*\)*\).*/\1/p' >in_help
    contains in_help '-h, --help'
    # The line after .TP, as it is printed: the words of .BI and .BR are joined without blanks.
    sed -n '/^\.SH OPTIONS/,/^\.SH ENVIRONMENT/{/^\.TP/{n;p;};}' "$ROOT/docs/man/$1.1" |
        sed 's/\\-/-/g; s/\\f[BIRP]//g' |
        awk -F'"' -v OFS= '/^\.B[IR] / { for (i = 1; i <= NF; i += 2) gsub(/ /, "", $i) } 1' |
        sed 's/^\.B[IR ]//' | same in_help
}

test_the_man_page_of_mylex_agrees_with_its_help() { agrees mylex; }
test_the_man_page_of_myyacc_agrees_with_its_help() { agrees myyacc; }
