/* From terms to the stack machine's code. The code of a term pushes its value, and a name becomes
 * its distance from the newest binding: its de Bruijn index. */
#include "stages.h"

#include <inttypes.h>
#include <stdio.h>

typedef struct Scope {
    const char *name;
    const struct Scope *outer;
} Scope;

/* Without `code`, instructions are only counted. */
typedef struct {
    Instruction *code;
    int count;
} Output;

static int emit(Output *out, Opcode opcode, int64_t argument, const Term *source)
{
    if (out->code)
        out->code[out->count] = (Instruction){opcode, argument, source};
    return out->count++;
}

static void land_here(Output *out, int jump)
{
    if (out->code)
        out->code[jump].argument = out->count;
}

static int index_of(const char *name, const Scope *scope)
{
    int index = 0;
    for (; scope && strcmp(scope->name, name) != 0; scope = scope->outer)
        index++;
    return index;
}

static void translate(Output *out, const Term *term, const Scope *scope)
{
    if (term->kind == TERM_NAME) {
        emit(out, ACCESS, index_of(term->name, scope), term);
    } else if (term->kind == TERM_FUN) {
        int closure = emit(out, CLOSURE, 0, term);
        translate(out, term->parts[0], &(Scope){term->name, &(Scope){term->self, scope}});
        emit(out, RETURN, 0, term);
        land_here(out, closure);
    } else if (term->kind == TERM_IF) {
        translate(out, term->parts[0], scope);
        int to_else = emit(out, UNLESS, 0, term);
        translate(out, term->parts[1], scope);
        int to_end = emit(out, JUMP, 0, term);
        land_here(out, to_else);
        translate(out, term->parts[2], scope);
        land_here(out, to_end);
    } else if (term->kind == TERM_LET) {
        translate(out, term->parts[0], scope);
        emit(out, BIND, 0, term);
        translate(out, term->parts[1], &(Scope){term->name, scope});
        emit(out, UNBIND, 0, term);
    } else if (term->kind == TERM_CALL || term->kind == TERM_OP) {
        translate(out, term->parts[0], scope);
        translate(out, term->parts[1], scope);
        emit(out, term->kind == TERM_CALL ? CALL : OPERATE, 0, term);
    } else {
        emit(out, PUSH, term->number, term);
    }
}

const Instruction *compile(Context *context, const Term *program)
{
    Output out = {0};
    translate(&out, program, NULL);
    out = (Output){allocate(context, ((size_t)out.count + 1) * sizeof *out.code), 0};
    translate(&out, program, NULL);
    emit(&out, STOP, 0, program);
    return out.code;
}

void print_code(const Instruction *code)
{
    static const char *const names[] = {"push", "access", "closure", "call",   "return", "operate",
                                        "bind", "unbind", "jump",    "unless", "stop"};
    for (int i = 0; i == 0 || code[i - 1].opcode != STOP; i++) {
        Opcode opcode = code[i].opcode;
        printf("%4d  %s", i, names[opcode]);
        if (opcode == OPERATE)
            printf(" %c", code[i].source->op);
        else if (opcode <= CLOSURE || opcode == JUMP || opcode == UNLESS)
            printf(" %" PRId64, code[i].argument);
        putchar('\n');
    }
}
