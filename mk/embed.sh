#!/bin/sh
# embed.sh NAME FILE...: prints the files as a C array of RuntimeFile (common/skeleton.h).
set -e
name=$1
shift

echo '#include "common/skeleton.h"'
index=0
for file; do
    echo "static const char *const lines_$index[] = {"
    # A question mark is escaped because it might be part of a trigraph.
    LC_ALL=C sed 's/[\\"?]/\\&/g; s/.*/    "&",/' "$file"
    echo '    NULL};'
    index=$((index + 1))
done

echo "const RuntimeFile $name[] = {"
index=0
for file; do
    echo "    {\"${file##*/}\", lines_$index},"
    index=$((index + 1))
done
echo '    {NULL, NULL}};'
