# For the tests of how specifications are read.

# patterns DECLARATIONS [OPTION...] <<ROWS: each row is `pattern  ::  input  ::  output`. The input
# is the inside of a C string. In the output, matches stand in <>, and the rest is echoed.
# One scanner holds all the rows, each in a start condition of its own.
patterns() {
    declarations=$1
    shift
    DECLARATIONS=$declarations awk -F ' +:: +' '
        { pattern[NR] = $1; input[NR] = $2; print $1 " " $3 >"expected" }
        END {
            print "%option noyywrap\n" ENVIRON["DECLARATIONS"]
            for (i = 1; i <= NR; i++)
                print "%x S" i
            print "%%"
            for (i = 1; i <= NR; i++)
                print "<S" i ">" pattern[i] " show();"
            print "<*>\\n fputs(\"\\\\n\", stdout);\n<*>\\0 fputs(\"\\\\0\", stdout);\n%%"
            print "static void show(void) { int i; putchar(60); for (i = 0; i < yyleng; i++)"
            print "  printf(!yytext[i] ? \"\\\\0\" : yytext[i] == 10 ? \"\\\\n\" : \"%c\", yytext[i]);"
            print "  putchar(62); }\nint main(void) { YY_BUFFER_STATE buffer;"
            for (i = 1; i <= NR; i++) {
                name = pattern[i]
                gsub(/[\\"?]/, "\\\\&", name)
                printf "printf(\"%%s \", \"%s\"); BEGIN(S%d);\n", name, i
                printf "buffer = yy_scan_bytes(\"%s\", sizeof \"%s\" - 1);\n", input[i], input[i]
                print "yylex(); yy_delete_buffer(buffer); putchar(10);"
            }
            print "return yylex_destroy(); }"
        }' >body.l
    echo ' static void show(void);' >head.l
    mylex -w --backend=tables "$@" head.l body.l
    compile scanner lex.yy.c
    ./scanner >actual
    same actual <expected
}

# scans INPUT [OPTION...] <<SPECIFICATION: prints what its scanner does with the input, which is a
# format for printf. There must be no warning.
scans() {
    input=$1
    shift
    cat >t.l
    succeeds mylex --backend=tables --main "$@" t.l
    same stderr </dev/null
    compile scanner lex.yy.c
    printf "$input" | ./scanner
}

# says STATUS [OPTION...] <<ROWS: each row is `specification  ::  place  ::  text`. The
# specification is a format for printf, with its % signs as they stand. It must get exactly one
# error or warning, at that line and column, which holds the text.
says() {
    status=$1
    shift
    while IFS= read -r row; do
        rest=${row#* :: }
        printf "$(printf '%s' "${row%% :: *}" | sed 's/ *$//; s/%/%%/g')" >t.l
        exits "$status" mylex -t "$@" t.l
        grep -E '^[^ ]*: (error|warning): ' stderr >messages || fail "no message for $row"
        [ "$(wc -l <messages)" -eq 1 ] || fail "$row: $(cat messages)"
        contains messages "t.l:$(echo ${rest%% :: *}): "
        contains messages "${rest#* :: }"
    done
}
