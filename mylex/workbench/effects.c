#include "mylex/workbench/effects.h"

#include "common/c_code.h"
#include "common/interner.h"

#include <string.h>

static const char *const changers[] = {
    [CHANGE_BEGIN] = "BEGIN", [CHANGE_PUSH] = "yy_push_state", [CHANGE_POP] = "yy_pop_state", NULL};

/* These count only where they are called, since `input` is a common name for a variable. */
/* clang-format off */
static const char *const input_movers[] = {
    "yymore", "yyless", "unput", "yyunput", "input", "yyinput", "yyterminate", "yyrestart",
    "yy_set_bol", "yy_scan_buffer", "yy_scan_bytes", "yy_scan_string", "yy_flush_buffer",
    "yy_switch_to_buffer", "yypush_buffer_state", "yypop_buffer_state", NULL};
/* clang-format on */

static const char *const other_obstacles[] = {"REJECT", "YY_FLUSH_BUFFER", "goto", NULL};
static const char *const jumps[] = {"return", "break", "continue", "YY_BREAK", NULL};

/* What the names in the user's code stand for. */
typedef struct {
    const Spec *spec;
    Interner conditions; /* by ConditionId */
    Interner effectful;  /* the macros and functions that hold a change or an obstacle */
    Arena *arena;
} Names;

static bool is_obstacle(const Names *names, Span word, Span rest)
{
    return span_is_any(word, other_obstacles) ||
           interner_find_span(&names->effectful, word) != NOT_INTERNED ||
           (span_is_any(word, input_movers) && c_token_is(c_take_significant_token(&rest), '('));
}

/* A `goto` stays within its function, and is no concern of the caller's. */
static void note_if_effectful(Names *names, Span name, Span body)
{
    while (body.begin < body.end) {
        Span word = c_take_significant_token(&body).span;
        if (span_is_any(word, changers) ||
            (is_obstacle(names, word, body) && !span_is(word, "goto"))) {
            interner_add_span(&names->effectful, name);
            return;
        }
    }
}

/* A function is named by the last word before a `(` outside all brackets, and ends at its `}`. */
static void find_effectful_in(Names *names, Span rest)
{
    Span previous = NO_SPAN;
    Span function = NO_SPAN;
    for (int depth = 0; rest.begin < rest.end;) {
        CToken token = c_take_significant_token(&rest);
        if (c_token_is(token, '#')) {
            Span line = c_take_line(&rest);
            if (span_is(c_take_significant_token(&line).span, "define")) {
                Span name = c_take_significant_token(&line).span;
                note_if_effectful(names, name, line);
            }
        } else if (c_token_is(token, '(') || c_token_is(token, '{')) {
            if (depth++ == 0 && c_token_is(token, '('))
                function = previous;
        } else if ((c_token_is(token, ')') || c_token_is(token, '}')) && depth > 0) {
            if (--depth == 0 && c_token_is(token, '}') && function.source) {
                note_if_effectful(names, function, (Span){rest.source, function.end, rest.begin});
                function = NO_SPAN;
            }
        }
        previous = token.kind == C_IDENTIFIER ? token.span : NO_SPAN;
    }
}

/* One may call another that is defined later, so this goes round until it finds no more. */
static void find_effectful(Names *names)
{
    const Spec *spec = names->spec;
    const CodeList *sections[] = {&spec->top, &spec->declarations, &spec->prologue,
                                  &spec->epilogue};
    Text all = text_create(names->arena);
    for (int i = 0; i < COUNT_OF(sections); i++)
        VECTOR_FOR_EACH (const Code, code, sections[i])
            text_format(&all, "%s\n", code->text);
    const Source *joined = source_from_string("", all.bytes, names->arena);
    const Span code = {joined, 0, joined->length};
    for (int known = -1; known < interner_count(&names->effectful);) {
        known = interner_count(&names->effectful);
        find_effectful_in(names, code);
    }
}

static ChangeKind kind_of_change(Span changer)
{
    ChangeKind kind = CHANGE_BEGIN;
    while (!span_is(changer, changers[kind]))
        kind++;
    return kind;
}

/* Reads " X;", "(X);" or "(X, scanner);". Gives NOT_INTERNED for anything else. */
static ConditionId condition_named(const Names *names, Span rest)
{
    CToken name = c_take_significant_token(&rest);
    while (c_token_is(name, '('))
        name = c_take_significant_token(&rest);
    CToken after = c_take_significant_token(&rest);
    while (c_token_is(after, ')'))
        after = c_take_significant_token(&rest);
    if (!c_token_is(after, ';') && !c_token_is(after, ',') && after.kind != C_END)
        return NOT_INTERNED;
    return span_is(name.span, "0") ? INITIAL_CONDITION
                                   : interner_find_span(&names->conditions, name.span);
}

/* Whether the place that has been reached in an action is sure to run. */
typedef struct {
    bool starts_statement;
    int doubtful_depth; /* of parentheses, and of braces that belong to an `if` or the like */
    bool is_skippable;  /* a jump or a directive has been passed */
} Certainty;

static void pass_over(Certainty *certainty, CToken token)
{
    bool opens_block = c_token_is(token, '{');
    bool closes_block = c_token_is(token, '}');
    if (c_token_is(token, '(') ||
        (opens_block && (certainty->doubtful_depth > 0 || !certainty->starts_statement)))
        certainty->doubtful_depth++;
    else if ((c_token_is(token, ')') || closes_block) && certainty->doubtful_depth > 0)
        certainty->doubtful_depth--;
    certainty->is_skippable |= c_token_is(token, '#') || span_is_any(token.span, jumps);
    certainty->starts_statement = opens_block || closes_block || c_token_is(token, ';');
}

static Effects effects_of(const Names *names, Code code)
{
    Arena *arena = names->arena;
    Effects effects = {0};
    Certainty certainty = {.starts_statement = true};
    for (Span rest = code.span; rest.begin < rest.end;) {
        CToken token = c_take_significant_token(&rest);
        const char *obstacle = NULL;
        if (span_is_any(token.span, changers)) {
            Change change = {kind_of_change(token.span), condition_named(names, rest)};
            if (!certainty.starts_statement || certainty.doubtful_depth > 0 ||
                certainty.is_skippable)
                obstacle = arena_format(arena, "a conditional %s", changers[change.kind]);
            else if (change.kind != CHANGE_POP && change.condition == NOT_INTERNED)
                obstacle = arena_format(arena, "a computed %s", changers[change.kind]);
            else
                VECTOR_PUSH(arena, &effects.changes, change);
        } else if (is_obstacle(names, token.span, rest)) {
            obstacle = span_string(token.span, arena);
        }
        effects.obstacle = effects.obstacle ? effects.obstacle : obstacle;
        pass_over(&certainty, token);
    }
    return effects;
}

const Effects *effects_of_actions(const Spec *spec, Arena *arena)
{
    Names names = {spec, interner_create(arena), interner_create(arena), arena};
    VECTOR_FOR_EACH (const StartCondition, condition, &spec->conditions)
        interner_add_string(&names.conditions, condition->name);
    find_effectful(&names);
    bool has_hook = interner_find_string(&names.effectful, "YY_USER_ACTION") != NOT_INTERNED;

    Effects *effects = NEW_ARRAY(arena, Effects, spec->actions.count);
    for (ActionId id = 0; id < spec->actions.count; id++) {
        effects[id] = effects_of(&names, spec->actions.items[id].code);
        if (has_hook && !effects[id].obstacle)
            effects[id].obstacle = "YY_USER_ACTION";
    }
    return effects;
}
