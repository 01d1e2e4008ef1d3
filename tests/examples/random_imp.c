/* random_imp SEED: prints an IMP program that ends, though perhaps with a fault.
 *
 * It has more variables than there are registers, and repeats its expressions. A loop has a
 * counter that nothing else assigns. A function's first parameter is fuel, which each call lowers.
 */
#include "tests/differential/dice.h"

#include <stdio.h>
#include <stdlib.h>

enum { FUNCTIONS = 3, VARIABLES = 9, COMMON_EXPRESSIONS = 3 };

typedef struct {
    Dice dice;
    int arity[FUNCTIONS];
    bool in_function;
    bool is_risky; /* has huge constants and unguarded divisors */
    Dice common[COMMON_EXPRESSIONS];
} Writer;

static void expression(Writer *w, int depth);

static void leaf(Writer *w)
{
    static const char *const edges[] = {
        "2147483647", "2147483648", "4294967296",          "3037000500",
        "(-1)",       "0",          "9223372036854775807", "(-9223372036854775807 - 1)"};
    if (w->is_risky && dice_one_in(&w->dice, 12))
        fputs(DICE_PICK(&w->dice, edges), stdout);
    else if (dice_one_in(&w->dice, 4))
        printf("%d", dice_between(&w->dice, 1, 9));
    else
        printf("v%d", dice_between(&w->dice, 0, VARIABLES - 1));
}

static void call(Writer *w, int depth)
{
    int callee = dice_between(&w->dice, 0, FUNCTIONS - 1);
    printf("f%d(%s", callee, w->in_function ? "fuel - 1" : "2");
    for (int i = 0; i < w->arity[callee]; i++) {
        fputs(", ", stdout);
        expression(w, depth - 1);
    }
    putchar(')');
}

static void operation(Writer *w, int depth)
{
    static const char *const operators[] = {"+", "+",  "+",  "-", "-",  "-", "*",  "*",  "/",
                                            "%", "==", "!=", "<", "<=", ">", ">=", "&&", "||"};
    const char *op = DICE_PICK(&w->dice, operators);
    bool is_guarded = (*op == '/' || *op == '%') && !(w->is_risky && dice_one_in(&w->dice, 4));
    putchar('(');
    expression(w, depth - 1);
    printf(" %s %s", op, is_guarded ? "(1 + 2 * " : "");
    expression(w, depth - 1);
    fputs(is_guarded ? "))" : ")", stdout);
}

static void expression(Writer *w, int depth)
{
    int choice = dice_between(&w->dice, 0, 15);
    if (depth <= 0 || choice < 2) {
        leaf(w);
    } else if (choice == 2) {
        call(w, depth);
    } else if (choice == 3) {
        putchar(dice_one_in(&w->dice, 3) ? '!' : '-');
        expression(w, depth - 1);
    } else if (choice < 8) {
        Writer replay = *w;
        replay.dice = DICE_PICK(&w->dice, w->common);
        operation(&replay, 1);
    } else {
        operation(w, depth);
    }
}

static void around_expression(Writer *w, const char *before, const char *after)
{
    fputs(before, stdout);
    expression(w, dice_between(&w->dice, 0, 3));
    puts(after);
}

static void statements(Writer *w, int count, int depth)
{
    for (int i = 0; i < count; i++) {
        int choice = dice_between(&w->dice, depth > 0 ? 0 : 3, 11);
        if (choice == 0) {
            printf("i%d := 0; while (i%d < 3", depth, depth);
            around_expression(w, " && 1 + ", ") {");
            statements(w, 3, depth - 1);
            printf("i%d := i%d + 1; }\n", depth, depth);
        } else if (choice < 3) {
            around_expression(w, "if (", ") {");
            statements(w, 2, depth - 1);
            puts(choice == 1 ? "} else {" : "");
            statements(w, 2, depth - 1);
            puts("}");
        } else if (choice < 6) {
            around_expression(w, "print(", ");");
        } else if (choice == 6 && w->in_function && dice_one_in(&w->dice, 3)) {
            around_expression(w, "return ", ";");
        } else {
            printf("v%d := ", dice_between(&w->dice, 0, VARIABLES - 1));
            around_expression(w, "", dice_one_in(&w->dice, 4) ? ";" : " % 100;");
        }
    }
}

/* A variable that a function assigns nowhere is the global of that name. */
static void function(Writer *w, int index, int local_count)
{
    printf("func f%d(fuel", index);
    for (int i = 0; i < w->arity[index]; i++)
        printf(", v%d", i);
    puts(") {\nif (fuel == 0) { return 1; }");
    statements(w, 5, 1);
    around_expression(w, "return ", ";");
    for (int i = 0; i < local_count; i++)
        printf("v%d := 0; ", i);
    puts("}");
}

int main(int argc, char **argv)
{
    Writer w = {.dice = {argc > 1 ? strtoull(argv[1], NULL, 10) : 0}};
    w.is_risky = dice_one_in(&w.dice, 2);
    for (int i = 0; i < FUNCTIONS; i++)
        w.arity[i] = dice_between(&w.dice, 0, 7);
    for (int i = 0; i < COMMON_EXPRESSIONS; i++)
        w.common[i] = (Dice){(uint64_t)dice_between(&w.dice, 0, 1 << 20)};
    for (int i = 0; i < VARIABLES; i++)
        printf("if (%d) { v%d := %d; }\n", !dice_one_in(&w.dice, 6), i, 7 * i - 20);
    statements(&w, 12, 2);
    for (int i = 0; i < VARIABLES; i += 2)
        printf("print(v%d);\n", i);

    int local_count = dice_between(&w.dice, 0, VARIABLES);
    w.in_function = true;
    for (int i = 0; i < FUNCTIONS; i++)
        function(&w, i, local_count);
    return 0;
}
