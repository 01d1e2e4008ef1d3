#include "mylex/spec/mentions.h"

#include "common/c_code.h"

#include <string.h>

bool code_mentions(Code code, const char *name)
{
    return strstr(code.text, name) && c_code_mentions(code.span, name);
}

bool any_code_mentions(const CodeList *list, const char *name)
{
    VECTOR_FOR_EACH (const Code, code, list)
        if (code_mentions(*code, name))
            return true;
    return false;
}

void add_all_code(CodeList *all, const CodeList *more, Arena *arena)
{
    VECTOR_FOR_EACH (const Code, code, more)
        VECTOR_PUSH(arena, all, *code);
}

static CodeList code_before_rules(const Spec *spec, Arena *arena)
{
    CodeList all = {0};
    add_all_code(&all, &spec->top, arena);
    add_all_code(&all, &spec->declarations, arena);
    add_all_code(&all, &spec->prologue, arena);
    return all;
}

CodeList code_around_actions(const Spec *spec, Arena *arena)
{
    CodeList all = code_before_rules(spec, arena);
    VECTOR_FOR_EACH (const Action, action, &spec->actions)
        add_all_code(&all, &action->after, arena);
    return all;
}

CodeList all_user_code(const Spec *spec, Arena *arena)
{
    CodeList all = code_before_rules(spec, arena);
    VECTOR_FOR_EACH (const Action, action, &spec->actions) {
        VECTOR_PUSH(arena, &all, action->code);
        add_all_code(&all, &action->after, arena);
    }
    add_all_code(&all, &spec->epilogue, arena);
    return all;
}
