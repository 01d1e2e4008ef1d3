/* The standard parameterized rules, in the language that they extend.
 *
 * Two things hold only here: a value that an action does not mention is destroyed, and `$~n`
 * destroys $n. The YY_ macros are those of runtime/parser/shorthand.h. */
#include "myyacc/shorthand/library.h"

#include "myyacc/spec/options.h"

#define EMPTY "{ YY_VALUE_CLEAR($$); }"
#define PASS(n) "{ YY_VALUE_COPY($$, $" #n "); }"
#define FIRST "{ YY_VALUE_CLEAR($$); if (!YY_LIST_ADD($$, $1)) { $~1 YYNOMEM; } }"
#define APPEND(n) \
    "{ YY_VALUE_COPY($$, $1); if (!YY_LIST_ADD($$, $" #n ")) { $~1 $~" #n " YYNOMEM; } }"

/* clang-format off */
static const char library[] =
    "%rule option(X) <X>: %empty " EMPTY " | X;"
    "%rule %inline ioption(X) <X>: %empty " EMPTY " | X;"

    "%rule list(X) <X[]>: %empty " EMPTY " | list(X) X " APPEND(2) ";"
    "%rule nonempty_list(X) <X[]>: X " FIRST " | nonempty_list(X) X " APPEND(2) ";"

    "%rule separated_list(S, X) <X[]>: %empty " EMPTY " | separated_nonempty_list(S, X);"
    "%rule separated_nonempty_list(S, X) <X[]>: X " FIRST
    "    | separated_nonempty_list(S, X) S X " APPEND(3) ";"

    "%rule trailing_list(S, X) <X[]>: %empty " EMPTY " | S " EMPTY
    "    | separated_nonempty_list(S, X) | separated_nonempty_list(S, X) S;"
    "%rule trailing_nonempty_list(S, X) <X[]>:"
    "    separated_nonempty_list(S, X) | separated_nonempty_list(S, X) S;"

    "%rule preceded(A, X) <X>: A X " PASS(2) ";"
    "%rule terminated(X, Z) <X>: X Z;"
    "%rule delimited(A, X, Z) <X>: A X Z " PASS(2) ";"
    "%%";
/* clang-format on */

const Spec *read_library(Arena *arena)
{
    Diagnostics silence = diagnostics_create("myyacc", NULL);
    Warnings warnings = {&silence};
    Options options = default_options();
    return read_spec(source_from_string("<library>", library, arena), &options.limits, &warnings,
                     arena);
}
