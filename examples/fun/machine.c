/* The stack machine. The program has a type, so values need no tags and no checks. */
#include "stages.h"

enum { STACK_SIZE = 1 << 21 };

/* A number; or an address with an environment, which is a closure or the way back from a call. */
typedef struct {
    int64_t number;
    const struct Binding *environment;
} Value;

typedef struct Binding {
    Value value;
    const struct Binding *outer;
} Binding;

static Value look_up(const Binding *environment, int64_t index)
{
    for (; index > 0; index--)
        environment = environment->outer;
    return environment->value;
}

int64_t run_machine(Context *context, const Instruction *code)
{
    Value *stack = allocate(context, STACK_SIZE * sizeof *stack), *top = stack;
    const Binding *environment = allocate(context, sizeof *environment);
    for (int64_t next = 0;;) {
        Instruction now = code[next++];
        if (top == stack + STACK_SIZE - 1)
            fail(context, now.source->position, "recursion too deep");
        switch (now.opcode) {
        case PUSH:
            *++top = (Value){now.argument, environment};
            break;
        case ACCESS:
            *++top = look_up(environment, now.argument);
            break;
        case CLOSURE:
            *++top = (Value){next, environment};
            next = now.argument;
            break;
        case CALL: {
            Value argument = *top--, closure = *top;
            *top = (Value){next, environment};
            environment = NEW(context, Binding, closure, closure.environment);
            environment = NEW(context, Binding, argument, environment);
            next = closure.number;
            break;
        }
        case RETURN:
            next = (--top)->number;
            environment = top->environment;
            top[0] = top[1];
            break;
        case OPERATE:
            top--;
            top->number = operate(context, now.source, top[0].number, top[1].number);
            break;
        case BIND:
            environment = NEW(context, Binding, *top--, environment);
            break;
        case UNBIND:
            environment = environment->outer;
            break;
        case JUMP:
            next = now.argument;
            break;
        case UNLESS:
            next = (top--)->number ? next : now.argument;
            break;
        case STOP:
            return top->number;
        }
    }
}
