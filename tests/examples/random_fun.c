/* random_fun SEED: prints a well-typed Fun program that ends. Its first line names its type.
 *
 * There are few names, so they often hide one another. Recursion counts down from at most 3. */
#include "tests/differential/dice.h"

#include <stdio.h>
#include <stdlib.h>

typedef enum { INT, BOOL, INT_TO_INT, INT_TO_BOOL, CURRIED, FUNCTIONAL, TYPE_COUNT } Type;

static const struct {
    Type from, to;
} arrows[] = {
    [INT_TO_INT] = {INT, INT},
    [INT_TO_BOOL] = {INT, BOOL},
    [CURRIED] = {INT, INT_TO_INT},
    [FUNCTIONAL] = {INT_TO_INT, INT},
};

enum { NAME_COUNT = 5 };

typedef struct {
    Type type_of[NAME_COUNT];
} Scope;

static void term(Dice *dice, Type type, Scope scope, int depth);

static Type any_type(Dice *dice)
{
    return (Type)dice_between(dice, 0, TYPE_COUNT - 1);
}

static void bind_name(Dice *dice, const char *before, Type type, Scope *scope)
{
    int name = dice_between(dice, 0, NAME_COUNT - 1);
    scope->type_of[name] = type;
    printf("%s %c ", before, 'a' + name);
}

static void constructor(Dice *dice, Type type, Scope scope, int depth)
{
    static const char *const arithmetic[] = {"+", "+", "+", "-", "-", "*", "*", "/"};
    static const char *const comparisons[] = {"<", "<", "="};
    if (type > BOOL) {
        bind_name(dice, "fun", arrows[type].from, &scope);
        fputs("-> ", stdout);
        term(dice, arrows[type].to, scope, depth - 1);
    } else if (depth > 0) {
        term(dice, INT, scope, depth - 1);
        printf(" %s ", type == INT ? DICE_PICK(dice, arithmetic) : DICE_PICK(dice, comparisons));
        term(dice, INT, scope, depth - 1);
    } else if (type == INT) {
        printf("%d", dice_between(dice, -3, 30));
    } else {
        fputs(dice_one_in(dice, 2) ? "true" : "false", stdout);
    }
}

static void let(Dice *dice, Type type, Scope scope, int depth)
{
    Type defined = any_type(dice);
    Scope inner = scope;
    bind_name(dice, "let", defined, &inner);
    fputs("= ", stdout);
    term(dice, defined, scope, depth - 1);
    fputs(" in\n", stdout);
    term(dice, type, inner, depth - 1);
}

static void recursion(Dice *dice, Type type, Scope scope, int depth)
{
    fputs("let rec loop n = if n < 1 then ", stdout);
    term(dice, type, scope, depth - 2);
    bind_name(dice, " else let", type, &scope);
    fputs("= loop (n - 1) in", stdout);
    bind_name(dice, " let", INT, &scope);
    fputs("= n in ", stdout);
    term(dice, type, scope, depth - 2);
    printf(" in loop %d", dice_between(dice, 0, 3));
}

/* Writes a form, in which T is a term of the type, B a bool, F a function and A its argument. */
static void fill(Dice *dice, const char *form, Type type, Type function, Scope scope, int depth)
{
    for (; *form; form++)
        if (*form == 'T' || *form == 'B')
            term(dice, *form == 'T' ? type : BOOL, scope, depth - 1);
        else if (*form == 'F' || *form == 'A')
            term(dice, *form == 'F' ? function : arrows[function].from, scope, depth - 1);
        else
            putchar(*form);
}

static void term(Dice *dice, Type type, Scope scope, int depth)
{
    static const char *const forms[] = {"if B then T else T", "if B then T else T", "id T",
                                        "first T A", "twice id T"};
    int name = dice_between(dice, 0, NAME_COUNT - 1);
    for (int tries = 0; tries < 3 && depth <= 0 && scope.type_of[name] != type; tries++)
        name = (name + 1) % NAME_COUNT;
    if (scope.type_of[name] == type && depth < 3) {
        putchar('a' + name);
        return;
    }
    Type function = (Type)dice_between(dice, INT_TO_INT, FUNCTIONAL);
    int choice = depth > 0 ? dice_between(dice, 0, 7) : 7;
    putchar('(');
    if (choice < 4 && arrows[function].to == type)
        fill(dice, function == INT_TO_INT && choice == 0 ? "twice F A" : "F A", type, function,
             scope, depth);
    else if (choice < 2)
        let(dice, type, scope, depth);
    else if (choice < 4)
        fill(dice, DICE_PICK(dice, forms), type, function, scope, depth);
    else if (choice == 4)
        recursion(dice, type, scope, depth);
    else
        constructor(dice, type, scope, depth);
    putchar(')');
}

int main(int argc, char **argv)
{
    Dice dice = {argc > 1 ? strtoull(argv[1], NULL, 10) : 0};
    Type type = dice_one_in(&dice, 8) ? BOOL : INT;
    printf("# %s\n", type == INT ? "int" : "bool");
    puts("let id x = x in let first x y = x in let twice f x = f (f x) in\n"
         "let a = 1 in let b = 2 in let c = 3 in let d = 4 in let e = 5 in");
    term(&dice, type, (Scope){{INT}}, 7);
    putchar('\n');
    return 0;
}
