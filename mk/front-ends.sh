#!/bin/sh
# front-ends.sh LEX YACC FOLDER: generates both tools' front ends as bootstrap/ keeps them: with
# tables, to stay small, and without #line, so that they change only when the code does.
set -e
lex=$1 yacc=$2 folder=$3

rm -rf "$folder"
for spec in mylex/spec/*.[ly] myyacc/spec/*.[ly]; do
    mkdir -p "$folder/${spec%%/*}"
    name=${spec##*/}
    output=$folder/${spec%%/*}/${name%.?}.c
    case $spec in
    *.l) "$lex" --backend=tables -L -o "$output" "$spec" ;;
    *.y) "$yacc" -l -d -o "$output" "$spec" ;;
    esac
done
