#include "mylex/workbench/effects.h"

#include "common/c_code.h"
#include "common/interner.h"

#include <string.h>

static const char *const changers[] = {
    [CHANGE_BEGIN] = "BEGIN", [CHANGE_PUSH] = "yy_push_state", [CHANGE_POP] = "yy_pop_state"};

/* These count only where they are called, since `input` is a common name for a variable. */
static const char *const input_movers[] = {"yymore",
                                           "yyless",
                                           "unput",
                                           "yyunput",
                                           "input",
                                           "yyinput",
                                           "yyterminate",
                                           "yyrestart",
                                           "yy_set_bol",
                                           "yy_scan_buffer",
                                           "yy_scan_bytes",
                                           "yy_scan_string",
                                           "yy_flush_buffer",
                                           "yy_switch_to_buffer",
                                           "yypush_buffer_state",
                                           "yypop_buffer_state"};

static const char *const other_obstacles[] = {"REJECT", "YY_FLUSH_BUFFER", "goto"};
static const char *const jumps[] = {"return", "break", "continue", "YY_BREAK"};

typedef struct {
    const Spec *spec;
    Interner conditions; /* by ConditionId */
    Interner hiders;     /* the macros and functions that hold a change or an obstacle */
    Arena *arena;
} Knowledge;

static int index_among(Span word, const char *const *names, int count)
{
    for (int i = 0; i < count; i++)
        if (span_is(word, names[i]))
            return i;
    return -1;
}

#define IS_AMONG(word, names) (index_among((word), (names), COUNT_OF(names)) >= 0)

static int find_word(const Interner *words, Span word)
{
    return interner_find(words, span_bytes(word), (size_t)span_length(word));
}

static bool is_obstacle(const Knowledge *knowledge, Span word, Span rest)
{
    return IS_AMONG(word, other_obstacles) || find_word(&knowledge->hiders, word) != NOT_INTERNED ||
           (IS_AMONG(word, input_movers) && c_token_is(c_take_significant_token(&rest), '('));
}

static Span take_to_end_of_line(Span *rest)
{
    Span line = *rest;
    for (CToken token = c_take_token(rest); token.kind != C_END && token.kind != C_NEWLINE;)
        token = c_take_token(rest);
    line.end = rest->begin;
    return line;
}

/* A `goto` stays within its function, and is no concern of the caller's. */
static void note_if_hider(Knowledge *knowledge, Span name, Span body)
{
    while (body.begin < body.end) {
        Span word = c_take_significant_token(&body).span;
        if (IS_AMONG(word, changers) ||
            (is_obstacle(knowledge, word, body) && !span_is(word, "goto"))) {
            interner_add(&knowledge->hiders, span_bytes(name), (size_t)span_length(name));
            return;
        }
    }
}

/* A function is named by the last word before a `(` outside all brackets, and ends at its `}`. */
static void find_hiders_in(Knowledge *knowledge, Span rest)
{
    Span previous = NO_SPAN;
    Span function = NO_SPAN;
    for (int depth = 0; rest.begin < rest.end;) {
        CToken token = c_take_significant_token(&rest);
        if (c_token_is(token, '#')) {
            Span line = take_to_end_of_line(&rest);
            if (span_is(c_take_significant_token(&line).span, "define")) {
                Span name = c_take_significant_token(&line).span;
                note_if_hider(knowledge, name, line);
            }
        } else if (c_token_is(token, '(') || c_token_is(token, '{')) {
            if (depth++ == 0 && c_token_is(token, '('))
                function = previous;
        } else if ((c_token_is(token, ')') || c_token_is(token, '}')) && depth > 0) {
            if (--depth == 0 && c_token_is(token, '}') && function.source) {
                note_if_hider(knowledge, function, (Span){rest.source, function.end, rest.begin});
                function = NO_SPAN;
            }
        }
        previous = token.kind == C_IDENTIFIER ? token.span : NO_SPAN;
    }
}

static Span span_of(Code code, Arena *arena)
{
    const Source *source = source_from_string("", code.text, arena);
    return (Span){source, 0, source->length};
}

/* One may call another that is defined later, so this goes round until it finds no more. */
static void find_hiders(Knowledge *knowledge)
{
    const Spec *spec = knowledge->spec;
    const CodeList *sections[] = {&spec->top, &spec->declarations, &spec->prologue,
                                  &spec->epilogue};
    Text all = text_create(knowledge->arena);
    for (int i = 0; i < COUNT_OF(sections); i++)
        VECTOR_FOR_EACH (const Code, code, sections[i])
            text_format(&all, "%s\n", code->text);
    Span code = span_of((Code){.text = all.bytes}, knowledge->arena);
    for (int known = -1; known < interner_count(&knowledge->hiders);) {
        known = interner_count(&knowledge->hiders);
        find_hiders_in(knowledge, code);
    }
}

/* Reads " X;", "(X);" or "(X, scanner);". Gives NOT_INTERNED for anything else. */
static ConditionId condition_named(const Knowledge *knowledge, Span rest)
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
                                   : find_word(&knowledge->conditions, name.span);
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
    certainty->is_skippable |= c_token_is(token, '#') || IS_AMONG(token.span, jumps);
    certainty->starts_statement = opens_block || closes_block || c_token_is(token, ';');
}

static Effects effects_of(const Knowledge *knowledge, Code code)
{
    Arena *arena = knowledge->arena;
    Effects effects = {0};
    Certainty certainty = {.starts_statement = true};
    for (Span rest = span_of(code, arena); rest.begin < rest.end;) {
        CToken token = c_take_significant_token(&rest);
        int kind = index_among(token.span, changers, COUNT_OF(changers));
        const char *obstacle = NULL;
        if (kind >= 0) {
            Change change = {(ChangeKind)kind, condition_named(knowledge, rest)};
            if (!certainty.starts_statement || certainty.doubtful_depth > 0 ||
                certainty.is_skippable)
                obstacle = arena_format(arena, "a conditional %s", changers[kind]);
            else if (change.kind != CHANGE_POP && change.condition == NOT_INTERNED)
                obstacle = arena_format(arena, "a computed %s", changers[kind]);
            else
                VECTOR_PUSH(arena, &effects.changes, change);
        } else if (is_obstacle(knowledge, token.span, rest)) {
            obstacle = span_string(token.span, arena);
        }
        effects.obstacle = effects.obstacle ? effects.obstacle : obstacle;
        pass_over(&certainty, token);
    }
    return effects;
}

const Effects *effects_of_actions(const Spec *spec, Arena *arena)
{
    Knowledge knowledge = {spec, interner_create(arena), interner_create(arena), arena};
    VECTOR_FOR_EACH (const StartCondition, condition, &spec->conditions)
        interner_add_string(&knowledge.conditions, condition->name);
    find_hiders(&knowledge);
    bool has_hook = interner_find_string(&knowledge.hiders, "YY_USER_ACTION") != NOT_INTERNED;

    Effects *effects = NEW_ARRAY(arena, Effects, spec->actions.count);
    for (ActionId id = 0; id < spec->actions.count; id++) {
        effects[id] = effects_of(&knowledge, spec->actions.items[id].code);
        if (has_hook && !effects[id].obstacle)
            effects[id].obstacle = "YY_USER_ACTION";
    }
    return effects;
}
