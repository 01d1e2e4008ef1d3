# The source can be read from the bottom up: nothing includes or calls what depends on it.
# The functions print pairs `USER USED`. The generated front ends are not sources, so they are exempt.

# The stand-in for a generated front end is exempt too.
sources() {
    (cd "$ROOT" && find "$@" -name '*.[ch]' -o -name '*.hh' -o -name '*.cc' -o -name '*.inc') |
        grep -v first_stage.c | sort
}

# includes FOLDER...: a quoted name is looked for beside the file, and then from the root.
includes() {
    sources "$@" >files
    (cd "$ROOT" && xargs grep -H '^ *# *include *"') <files | awk -F '[:"]' '
        NR == FNR { is_source[$0] = 1; next }
        { beside = $1; sub(/[^\/]*$/, "", beside); beside = beside $3 }
        beside in is_source { print $1, beside; next }
        $3 in is_source { print $1, $3 }' files -
}

# calls FOLDER...: within one program, from the symbols that each object needs and has.
calls() {
    sources "$@" | sed -n 's/\.c$/.o/p' >objects
    test -s objects || return 0
    (cd "$BUILD/obj" && xargs nm -A -g -P) <objects >symbols
    awk '{ sub(/\.o:$/, ".c", $1) }
        NR == FNR { if ($3 != "U") home[$2] = $1; next }
        $3 == "U" && $2 in home { print $1, home[$2] }' symbols symbols
}

# runtime_calls FOLDER: a runtime is one translation unit, so its calls are read from the text,
# under all options at once. A definition and the braces of its body start in the first column.
runtime_calls() {
    parts=$(sources "$1")
    (cd "$ROOT" && awk '
        /^{/ { in_body = 1 }
        /^}/ { in_body = 0 }
        pass == 1 && /^[A-Za-z]/ && !/;$/ && match($0, /(^|[ *])yy[A-Za-z0-9_]*\(/) {
            name = substr($0, RSTART, RLENGTH); sub(/^[ *]/, "", name)
            homes[name] = homes[name] " " FILENAME
        }
        pass == 2 && in_body {
            gsub(/"[^"]*"/, "")
            for (rest = $0; match(rest, /yy[A-Za-z0-9_]*\(/); rest = substr(rest, RSTART + RLENGTH))
                for (i = split(homes[substr(rest, RSTART, RLENGTH)], home, " "); i > 0; i--)
                    print FILENAME, home[i]
        }' pass=1 $parts pass=2 $parts)
}

all_dependencies() {
    includes common lsp mylex myyacc runtime examples
    calls common lsp mylex
    calls common lsp myyacc
    calls runtime/lib
    for example in "$ROOT"/examples/*/; do calls "${example#"$ROOT"/}"; done
    runtime_calls runtime/scanner
    runtime_calls runtime/parser
}

# These read pairs of files, and tsort names the members of each circle that it finds.
# NAME.c and NAME.h are one module.
modules_have_no_circle() { sed 's/\.[ch] / /; s/\.[ch]$//' "$1" | sort -u | tsort >order; }
folders_have_no_circle() { sed 's|/[^/ ]* | |; s|/[^/ ]*$||' "$1" | sort -u | tsort >order; }

test_no_modules_and_no_folders_depend_on_each_other_in_a_circle() {
    all_dependencies >pairs
    contains pairs 'mylex/main.c common/output.h'
    contains pairs 'mylex/main.c common/output.c'
    contains pairs 'myyacc/main.c lsp/server.c'
    contains pairs 'examples/fun/main.c examples/fun/types.c'
    contains pairs 'runtime/scanner/scanner.c runtime/scanner/window.h'
    contains pairs 'runtime/scanner/buffers.h runtime/scanner/window.h'
    contains pairs 'runtime/parser/yyparse.h runtime/parser/driver.inc'
    contains pairs 'runtime/parser/glr_driver.h runtime/parser/glr_'
    modules_have_no_circle pairs
    folders_have_no_circle pairs
}

test_each_kind_of_circle_is_found() {
    ROOT=$PWD BUILD=$PWD
    mkdir -p headers called obj/called runtime one two

    echo '#include "b.h"' >headers/a.c
    echo '#include "headers/a.h"' >headers/b.h
    : >headers/a.h
    includes headers >pairs
    fails modules_have_no_circle pairs

    echo 'void b(void); void a(void); void a(void) { b(); }' >called/a.c
    echo 'void a(void); void b(void); void b(void) { a(); }' >called/b.c
    for name in a b; do $CC -c -o obj/called/$name.o called/$name.c; done
    calls called >pairs
    fails modules_have_no_circle pairs

    printf 'static int *yya(void)\n{\n    return yyb();\n}\n' >runtime/a.h
    printf 'static int *yyb(void)\n{\n    return yya();\n}\n' >runtime/b.h
    runtime_calls runtime >pairs
    fails modules_have_no_circle pairs

    echo '#include "two/b.h"' >one/a.h
    echo '#include "one/d.h"' >two/c.h
    : >two/b.h
    : >one/d.h
    includes one two >pairs
    modules_have_no_circle pairs
    fails folders_have_no_circle pairs
}
