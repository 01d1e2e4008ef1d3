/* Type inference, after Milner's algorithm J (1978). An unknown type is a variable, and each use
 * of a term unifies its type with the one that is wanted there. A variable's level is the number
 * of `let` definitions around it. One that is deeper than its `let` at the end of the definition
 * occurs nowhere outside, so each use of the name may have a copy of its own. */
#include "stages.h"

#include <stdio.h>

typedef struct Type {
    enum { INT, BOOL, ARROW, VARIABLE } kind;
    struct Type *from, *to;
    struct Type *solution; /* of a variable, once it is known */
    int level;
} Type;

enum { MONOMORPHIC = INT32_MAX };

typedef struct Scope {
    const char *name;
    Type *type;
    int level; /* the variables that are deeper than this are generic */
    const struct Scope *outer;
} Scope;

typedef struct {
    Context *context;
    const Term *term; /* the one to blame */
    int level, visits;
    const Type *seen[MAX_DEPTH]; /* the variables met while copying or spelling, and their copies */
    Type *copies[MAX_DEPTH];
    int seen_count;
} Checker;

static void start_on(Checker *c, const Term *term)
{
    c->term = term;
    c->visits = c->seen_count = 0;
}

/* Every walk of a type comes through here. A short program can have an enormous type. */
static Type *resolve(Checker *c, Type *type)
{
    if (++c->visits == MAX_DEPTH)
        fail(c->context, c->term->position, "this type is too large");
    while (type->solution)
        type = type->solution;
    return type;
}

static Type *fresh(Checker *c)
{
    return NEW(c->context, Type, VARIABLE, .level = c->level);
}

static int number_of(Checker *c, const Type *variable)
{
    int n = 0;
    while (n < c->seen_count && c->seen[n] != variable)
        n++;
    if (n == c->seen_count) {
        c->seen[c->seen_count++] = variable;
        c->copies[n] = fresh(c);
    }
    return n;
}

static Type *instantiate(Checker *c, Type *type, int level)
{
    type = resolve(c, type);
    if (type->kind == ARROW)
        return NEW(c->context, Type, ARROW, instantiate(c, type->from, level),
                   instantiate(c, type->to, level));
    return type->kind == VARIABLE && type->level > level ? c->copies[number_of(c, type)] : type;
}

static char *spell_at(Checker *c, Type *type, bool is_argument, char *end)
{
    type = resolve(c, type);
    if (type->kind == VARIABLE) {
        int n = number_of(c, type);
        return end + (n < 26 ? sprintf(end, "'%c", 'a' + n) : sprintf(end, "'t%d", n));
    }
    if (type->kind != ARROW)
        return stpcpy(end, type->kind == INT ? "int" : "bool");
    end = spell_at(c, type->from, true, stpcpy(end, is_argument ? "(" : ""));
    return stpcpy(spell_at(c, type->to, false, stpcpy(end, " -> ")), is_argument ? ")" : "");
}

static const char *spell(Checker *c, Type *type)
{
    char *text = allocate(c->context, MAX_DEPTH * sizeof "( -> )");
    spell_at(c, type, false, text);
    return text;
}

/* The type is about to stand for the variable, so its own variables can be no deeper. */
static bool occurs(Checker *c, const Type *variable, Type *type)
{
    type = resolve(c, type);
    if (type->level > variable->level)
        type->level = variable->level;
    return type == variable || (type->kind == ARROW &&
                                (occurs(c, variable, type->from) || occurs(c, variable, type->to)));
}

static bool unify(Checker *c, Type *a, Type *b)
{
    a = resolve(c, a);
    b = resolve(c, b);
    if (a != b && a->kind == VARIABLE) {
        a->solution = occurs(c, a, b) ? NULL : b;
        return a->solution != NULL;
    }
    if (a != b && b->kind == VARIABLE)
        return unify(c, b, a);
    return a->kind == b->kind &&
           (a->kind != ARROW || (unify(c, a->from, b->from) && unify(c, a->to, b->to)));
}

static Type *infer(Checker *c, const Term *term, const Scope *scope);

static Type *expect(Checker *c, const Term *term, const Scope *scope, Type *wanted)
{
    Type *found = infer(c, term, scope);
    start_on(c, term);
    if (unify(c, found, wanted))
        return wanted;
    const char *text = spell(c, found);
    fail(c->context, term->position, "this has type %s, where %s is needed", text,
         spell(c, wanted));
}

static Type *infer(Checker *c, const Term *term, const Scope *scope)
{
    Term *const *parts = term->parts;
    Type *type = NEW(c->context, Type, ARROW, fresh(c), fresh(c));
    switch (term->kind) {
    case TERM_NAME:
        while (scope && strcmp(scope->name, term->name) != 0)
            scope = scope->outer;
        if (!scope)
            fail(c->context, term->position, "'%s' is not defined", term->name);
        start_on(c, term);
        return instantiate(c, scope->type, scope->level);
    case TERM_FUN:
        scope = NEW(c->context, Scope, term->self, type, MONOMORPHIC, scope);
        expect(c, parts[0], NEW(c->context, Scope, term->name, type->from, MONOMORPHIC, scope),
               type->to);
        return type;
    case TERM_CALL:
        expect(c, parts[0], scope, type);
        expect(c, parts[1], scope, type->from);
        return type->to;
    case TERM_OP:
        expect(c, parts[1], scope, expect(c, parts[0], scope, NEW(c->context, Type, INT)));
        return NEW(c->context, Type, term->op == '<' || term->op == '=' ? BOOL : INT);
    case TERM_IF:
        expect(c, parts[0], scope, NEW(c->context, Type, BOOL));
        return expect(c, parts[2], scope, infer(c, parts[1], scope));
    case TERM_LET:
        c->level++;
        type = infer(c, parts[0], scope);
        c->level--;
        return infer(c, parts[1], NEW(c->context, Scope, term->name, type, c->level, scope));
    default:
        return NEW(c->context, Type, term->kind == TERM_INT ? INT : BOOL);
    }
}

const char *check_types(Context *context, const Term *program)
{
    Checker *c = allocate(context, sizeof *c);
    c->context = context;
    Type *type = infer(c, program, NULL);
    start_on(c, program);
    return spell(c, type);
}
