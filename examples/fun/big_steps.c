/* Big steps, or natural semantics: E ⊢ t ⇓ v says that term t has value v in environment E.
 * A function's value is a closure, which keeps the environment of its definition:
 *
 *   E ⊢ f ⇓ c    c = ⟨rec g x -> b, D⟩    E ⊢ a ⇓ v    D, g = c, x = v ⊢ b ⇓ w
 *   ───────────────────────────────────────────────────────────────────────────
 *                                 E ⊢ f a ⇓ w
 */
#include "stages.h"

typedef struct {
    int64_t number;
    const Term *function;
    const struct Binding *environment;
} Value;

typedef struct Binding {
    const char *name;
    Value value;
    const struct Binding *outer;
} Binding;

static Value evaluate(Context *context, const Term *term, const Binding *environment, int depth)
{
    if (depth > MAX_DEPTH)
        fail(context, term->position, "recursion too deep");
    /* A rule whose last premise gives its value goes round again, so tail calls take no stack. */
    for (;;) {
        if (term->kind == TERM_NAME) {
            while (environment->outer && strcmp(environment->name, term->name) != 0)
                environment = environment->outer;
            return environment->value;
        }
        if (term->kind == TERM_FUN || !term->parts[0])
            return (Value){term->number, term, environment};

        Value first = evaluate(context, term->parts[0], environment, depth + 1);
        if (term->kind == TERM_IF) {
            term = term->parts[first.number ? 1 : 2];
        } else if (term->kind == TERM_LET) {
            environment = NEW(context, Binding, term->name, first, environment);
            term = term->parts[1];
        } else {
            Value second = evaluate(context, term->parts[1], environment, depth + 1);
            if (term->kind == TERM_OP)
                return (Value){operate(context, term, first.number, second.number), term};
            environment = NEW(context, Binding, first.function->self, first, first.environment);
            environment = NEW(context, Binding, first.function->name, second, environment);
            term = first.function->parts[0];
        }
    }
}

/* The outermost binding only ends the list: the checker has found every name. */
int64_t big_steps(Context *context, const Term *program)
{
    return evaluate(context, program, &(Binding){.name = ""}, 0).number;
}
