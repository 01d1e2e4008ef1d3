/* Small steps, or structural operational semantics: the program is rewritten until it is a value.
 * Each step takes the leftmost term whose operands are values v, outside any function:
 *
 *   (rec f x -> b) v  →  b[x := v][f := rec f x -> b]      if true then a else b   →  a
 *   let x = v in b    →  b[x := v]                         if false then a else b  →  b
 */
#include "stages.h"

#include <stdio.h>

static bool is_value(const Term *term)
{
    return term->kind == TERM_INT || term->kind == TERM_BOOL || term->kind == TERM_FUN;
}

/* A copy of the term with the value for each free `name`. Values are closed, so no name in them
 * can be captured, and no step changes them, so they can be shared. */
static Term *substitute(Context *context, Term *term, const char *name, Term *value)
{
    value->is_closed = true;
    if (term->is_closed || !term->parts[0])
        return term->kind == TERM_NAME && strcmp(term->name, name) == 0 ? value : term;
    bool binds = term->name && strcmp(term->name, name) == 0;
    if (term->kind == TERM_FUN && (binds || strcmp(term->self, name) == 0))
        return term;
    Term *copy = memcpy(allocate(context, sizeof *term), term, sizeof *term);
    for (int i = 0; i < (binds ? 1 : 3) && term->parts[i]; i++)
        copy->parts[i] = substitute(context, term->parts[i], name, value);
    return copy;
}

static Term *reduce(Context *context, const Term *redex)
{
    Term *first = redex->parts[0], *second = redex->parts[1];
    switch (redex->kind) {
    case TERM_IF:
        return redex->parts[first->number ? 1 : 2];
    case TERM_LET:
        return substitute(context, second, redex->name, first);
    case TERM_CALL:
        return substitute(context, substitute(context, first->parts[0], first->name, second),
                          first->self, first);
    default:
        return NEW(context, Term, redex->op == '<' || redex->op == '=' ? TERM_BOOL : TERM_INT,
                   .number = operate(context, redex, first->number, second->number));
    }
}

/* Returns the link to the next term to reduce. */
static Term **find_redex(const Context *context, Term **link)
{
    for (int depth = 0; depth <= MAX_DEPTH; depth++) {
        Term *term = *link;
        if (!is_value(term->parts[0]))
            link = &term->parts[0];
        else if ((term->kind == TERM_CALL || term->kind == TERM_OP) && !is_value(term->parts[1]))
            link = &term->parts[1];
        else
            return link;
    }
    fail(context, (*link)->position, "recursion too deep");
}

int64_t small_steps(Context *context, Term *program, bool is_traced)
{
    while (!is_value(program)) {
        if (is_traced) {
            print_term(program, 0);
            putchar('\n');
        }
        Term **redex = find_redex(context, &program);
        *redex = reduce(context, *redex);
    }
    return program->number;
}
