#!/bin/sh
# front-ends.sh LEX YACC FOLDER: generates both tools' front ends as bootstrap/ keeps them: with
# tables, to stay small, and without #line, so that they change only when the code does.
set -e
lex=$1 yacc=$2 folder=$3

# With an absolute path, the name of the folder stays out of the header guards.
rm -rf "$folder"
mkdir -p "$folder"
folder=$(cd "$folder" && pwd)
for spec in mylex/spec/*.[ly] myyacc/spec/*.[ly]; do
    mkdir -p "$folder/${spec%%/*}"
    name=${spec##*/}
    output=$folder/${spec%%/*}/${name%.?}.c
    case $spec in
    *.l) "$lex" --backend=tables -L -o "$output" "$spec" ;;
    *.y) "$yacc" --backend=tables -l -d -o "$output" "$spec" ;;
    esac
done
