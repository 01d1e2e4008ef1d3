#include "term.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

enum { CHUNK_WORDS = 1 << 17, MAX_CHUNKS = 1024 };

typedef struct Chunk {
    struct Chunk *older;
    size_t number, used;
    int64_t words[];
} Chunk;

void *allocate(Context *context, size_t size)
{
    size_t words = (size + sizeof(int64_t) - 1) / sizeof(int64_t);
    Chunk *chunk = context->memory;
    if (!chunk || chunk->used + words > CHUNK_WORDS) {
        size_t number = chunk ? chunk->number + 1 : 0;
        chunk = calloc(1, sizeof *chunk +
                              (words > CHUNK_WORDS ? words : CHUNK_WORDS) * sizeof(int64_t));
        if (!chunk || number == MAX_CHUNKS)
            fail(context, (Position){1, 1}, "out of memory");
        *chunk = (Chunk){context->memory, number, 0};
        context->memory = chunk;
    }
    chunk->used += words;
    return chunk->words + chunk->used - words;
}

void release(Context *context)
{
    for (Chunk *older; context->memory; context->memory = older) {
        older = context->memory->older;
        free(context->memory);
    }
}

void fail(const Context *context, Position position, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fflush(stdout);
    fprintf(stderr, "%s:%d:%d: error: ", context->path, position.line, position.column);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
    _Exit(EXIT_FAILURE);
}

/* Integers wrap around, which C promises only of unsigned ones. */
int64_t operate(const Context *context, const Term *operation, int64_t left, int64_t right)
{
    uint64_t a = (uint64_t)left, b = (uint64_t)right;
    switch (operation->op) {
    case '+':
        return (int64_t)(a + b);
    case '-':
        return (int64_t)(a - b);
    case '*':
        return (int64_t)(a * b);
    case '/':
        if (right == 0)
            fail(context, operation->position, "division by zero");
        return right == -1 ? (int64_t)-a : left / right;
    default:
        return operation->op == '<' ? left < right : left == right;
    }
}

/* In a form, a digit stands for that part, N for the name, S for `self` and O for the operator. */
void print_term(const Term *term, int depth)
{
    static const char *const forms[] = {
        [TERM_NAME] = "N",   [TERM_FUN] = "fun N -> 0",        [TERM_CALL] = "0 1",
        [TERM_OP] = "0 O 1", [TERM_IF] = "if 0 then 1 else 2", [TERM_LET] = "let N = 0 in 1",
    };
    bool is_bracketed = depth > 0 && (term->parts[0] || term->number < 0);
    const char *form = term->self && *term->self ? "rec S N -> 0" : forms[term->kind];
    fputs(is_bracketed ? "(" : "", stdout);
    if (term->kind == TERM_INT)
        printf("%" PRId64, term->number);
    else if (term->kind == TERM_BOOL)
        fputs(term->number ? "true" : "false", stdout);
    for (const char *c = depth > MAX_DEPTH && form ? "..." : form; c && *c; c++)
        if (*c >= '0' && *c <= '2')
            print_term(term->parts[*c - '0'], depth + 1);
        else if (*c == 'N' || *c == 'S')
            fputs(*c == 'N' ? term->name : term->self, stdout);
        else
            putchar(*c == 'O' ? term->op : *c);
    fputs(is_bracketed ? ")" : "", stdout);
}
