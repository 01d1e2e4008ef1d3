#include "mylex/spec/checks.h"

#include "common/c_code.h"
#include "mylex/spec/lint.h"

#include <string.h>

static bool mentions(Code code, const char *name)
{
    return strstr(code.text, name) && c_code_mentions(code.span, name);
}

static bool any_mentions(const CodeList *list, const char *name)
{
    VECTOR_FOR_EACH (const Code, code, list)
        if (mentions(*code, name))
            return true;
    return false;
}

/* In the first two sections, but in no action: so probably in a macro. */
static bool is_mentioned_outside_actions(const Spec *spec, const char *name)
{
    VECTOR_FOR_EACH (const Action, action, &spec->actions)
        if (any_mentions(&action->after, name))
            return true;
    return any_mentions(&spec->top, name) || any_mentions(&spec->declarations, name) ||
           any_mentions(&spec->prologue, name);
}

static bool is_used(const Spec *spec, Setting setting, const char *name)
{
    if (setting != SETTING_UNSET)
        return setting == SETTING_ON;
    VECTOR_FOR_EACH (const Action, action, &spec->actions)
        if (mentions(action->code, name))
            return true;
    return is_mentioned_outside_actions(spec, name);
}

/* An action can also reach a REJECT through a macro, a goto, or a YY_BREAK that falls through. */
static void find_rejecting_actions(Spec *spec)
{
    bool any_may = spec->options.reject == SETTING_ON ||
                   is_mentioned_outside_actions(spec, "REJECT") ||
                   is_mentioned_outside_actions(spec, "goto") ||
                   is_mentioned_outside_actions(spec, "YY_BREAK");
    VECTOR_FOR_EACH (const Action, action, &spec->actions)
        any_may |= mentions(action->code, "REJECT") && mentions(action->code, "define");
    VECTOR_FOR_EACH (Action, action, &spec->actions)
        action->uses_reject =
            any_may || mentions(action->code, "REJECT") || mentions(action->code, "goto");
}

static void collect_captures(const Regex *regex, const Spec *spec, Interner *names)
{
    if (!regex->has_capture)
        return;
    if (regex->kind == REGEX_CAPTURE) {
        interner_add_string(names, spec->captures.items[regex->capture.id]);
        collect_captures(regex->capture.body, spec, names);
    } else if (regex->kind == REGEX_REPEAT) {
        collect_captures(regex->repeat.body, spec, names);
    } else {
        for (int i = 0; i < regex->parts.count; i++)
            collect_captures(regex->parts.items[i], spec, names);
    }
}

static void check_capture_names(Reader *reader, Span code, const Interner *names)
{
    for (CToken token; (token = c_take_significant_token(&code)).kind != C_END;) {
        if (!span_is(token.span, "yycapture") || !c_token_is(c_take_significant_token(&code), '('))
            continue;
        Span span = c_take_significant_token(&code).span;
        const char *name = span_string(span, reader->arena);
        if (interner_find_string(names, name) == NOT_INTERNED)
            report_error(reader->diagnostics, span, "the rule has no group named '%s'%s", name,
                         reader_suggest(reader, name, names));
    }
}

static void check_captures(Reader *reader)
{
    const Spec *spec = &reader->spec;
    const Rule *rule = spec->rules.items;
    for (ActionId id = 0; id < spec->actions.count; id++) {
        Code code = spec->actions.items[id].code;
        if (!mentions(code, "yycapture"))
            continue;
        Interner names = interner_create(reader->arena);
        for (; rule->action != NO_ACTION && rule->action <= id; rule++)
            if (rule->action == id)
                collect_captures(rule->pattern, spec, &names);
        check_capture_names(reader, code.span, &names);
    }
}

void check_specification(Reader *reader)
{
    Spec *spec = &reader->spec;
    spec->uses_reject = is_used(spec, spec->options.reject, "REJECT");
    spec->uses_yymore = is_used(spec, spec->options.yymore, "yymore");
    if (spec->uses_reject)
        find_rejecting_actions(spec);
    check_captures(reader);
    if (spec->options.lint)
        lint_specification(reader);
}
