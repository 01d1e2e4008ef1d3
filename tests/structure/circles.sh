# The source can be read from the bottom up: nothing includes or calls what depends on it.
# Each function prints pairs `USER USED`. The generated front ends are not sources, so they are exempt.

sources() {
    (cd "$ROOT" && find "$@" -name '*.[ch]' -o -name '*.hh' -o -name '*.cc') | sort
}

# A quoted name is looked for beside the file, and then from the root.
includes() {
    sources common mylex myyacc runtime examples >files
    (cd "$ROOT" && xargs grep '^ *# *include *"') <files | awk -F '[:"]' '
        NR == FNR { is_source[$0] = 1; next }
        { beside = $1; sub(/[^\/]*$/, "", beside); beside = beside $3 }
        beside in is_source { print $1, beside; next }
        $3 in is_source { print $1, $3 }' files -
}

# calls TOOL: from the symbols that each object needs and has.
calls() {
    sources common "$1" | sed -n 's/\.c$/.o/p' | (cd "$BUILD/obj" && xargs nm -A -g -P) >symbols
    awk '{ sub(/\.o:$/, ".c", $1) }
        NR == FNR { if ($3 != "U") home[$2] = $1; next }
        $3 == "U" && $2 in home { print $1, home[$2] }' symbols symbols
}

# has_no_circle FILE: tsort names the members of each one that it finds.
has_no_circle() {
    test -s "$1"
    tsort "$1" >order
}

test_no_files_include_each_other_in_a_circle() {
    includes >pairs
    contains pairs 'mylex/main.c common/output.h'
    contains pairs 'runtime/scanner/scanner.c runtime/scanner/'
    has_no_circle pairs
}

test_no_files_call_each_other_in_a_circle() {
    { calls mylex; calls myyacc; } >pairs
    contains pairs 'mylex/main.c common/output.c'
    contains pairs 'myyacc/main.c common/output.c'
    has_no_circle pairs
}

test_no_folders_depend_on_each_other_in_a_circle() {
    { includes; calls mylex; calls myyacc; } | sed 's|/[^/ ]* | |; s|/[^/ ]*$||' | sort -u >pairs
    contains pairs 'myyacc/lr myyacc/grammar'
    has_no_circle pairs
}
