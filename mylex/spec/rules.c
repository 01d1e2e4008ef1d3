#include "mylex/spec/rules.h"

#include "common/c_code.h"
#include "mylex/spec/checks.h"
#include "mylex/spec/patterns.h"
#include "mylex/spec/user_code.h"

#include <string.h>

static void add_condition(Reader *reader, const char *name, Span span, bool exclusive)
{
    ConditionId id = interner_add_string(&reader->condition_names, name);
    VECTOR_PUSH(reader->arena, &reader->spec.conditions, (StartCondition){name, span, NO_ACTION});
    VECTOR_PUSH(reader->arena, &reader->all_conditions, id);
    if (!exclusive)
        VECTOR_PUSH(reader->arena, &reader->inclusive_conditions, id);
}

void rules_declare_initial(Reader *reader)
{
    add_condition(reader, "INITIAL", NO_SPAN, false);
}

void rules_declare_condition(Reader *reader, Span name, bool exclusive)
{
    const char *spelling = span_string(name, reader->arena);
    ConditionId earlier = interner_find_string(&reader->condition_names, spelling);
    if (earlier == INITIAL_CONDITION) {
        report_error(reader->diagnostics, name, "start condition INITIAL is always declared");
    } else if (earlier != NOT_INTERNED) {
        report_error(reader->diagnostics, name, "start condition %s is declared twice", spelling);
        report_note(reader->diagnostics, reader->spec.conditions.items[earlier].span,
                    "this is the first declaration");
    } else {
        if (!is_c_identifier(spelling))
            report_error(reader->diagnostics, name,
                         "a start condition becomes a macro, so its name must be a C identifier");
        add_condition(reader, spelling, name, exclusive);
    }
}

void rules_begin(Reader *reader)
{
    options_settle(&reader->spec.options, reader->arena);
    reader->diagnostics->hide_warnings = !reader->spec.options.warn;
}

void rules_refuse_absence(Reader *reader)
{
    if (reader->unclosed_count > 0)
        return;
    report_error(reader->diagnostics, reader->span,
                 "the file ends before the %%%% line that starts the rules");
    VECTOR_FOR_EACH (const Code, code, &reader->spec.declarations) {
        Span rest = code->span;
        Span first = c_take_significant_token(&rest).span;
        if (starts_with(span_bytes(first), "%%")) {
            report_note(reader->diagnostics, first, "this one is indented, and so is taken for C");
            return;
        }
    }
}

static bool is_listed(ConditionList list, ConditionId id)
{
    for (int i = 0; i < list.count; i++)
        if (list.items[i] == id)
            return true;
    return false;
}

/* flex drops such a name. That does no harm to the rest of a list, but an emptied list would put
 * the rule in conditions that it does not name. */
static void report_undeclared(Reader *reader, Span name, const char *spelling, ConditionList list)
{
    const Suggestion suggestion = reader_suggest(reader, spelling, &reader->condition_names);
    const char *advice = strcmp(spelling, "EOF") == 0 ? "; the end of the input is <<EOF>>"
                                                      : did_you_mean(&suggestion, reader->arena);
    const char *next = span_bytes(name) + span_length(name);
    if (list.count > 0 || next[strspn(next, " \t\n")] == ',')
        report_warning(reader->diagnostics, name, "undeclared start condition %s is left out%s",
                       spelling, advice);
    else
        report_error(reader->diagnostics, name, "undeclared start condition %s%s", spelling,
                     advice);
    offer_suggestion(reader->diagnostics, &suggestion);
}

ConditionList rules_list_condition(Reader *reader, ConditionList list, Span name)
{
    const char *spelling = span_string(name, reader->arena);
    ConditionId id = interner_find_string(&reader->condition_names, spelling);
    if (id == NOT_INTERNED)
        report_undeclared(reader, name, spelling, list);
    else if (is_listed(list, id))
        report_warning(reader->diagnostics, name, "<%s> specified twice", spelling);
    else
        VECTOR_PUSH(reader->arena, &list, id);
    return list;
}

/* A list inside a scope adds to the scope's conditions. */
static ConditionList with_scope(Reader *reader, ConditionList list)
{
    if (reader->scopes.count == 0 || list.count == reader->all_conditions.count)
        return list;
    ConditionList outer = VECTOR_LAST(&reader->scopes).conditions;
    if (list.count == 0 || outer.count == reader->all_conditions.count)
        return outer;
    ConditionList own = list;
    list.items = COPY_ARRAY(reader->arena, ConditionId, own.items, own.count);
    list.capacity = own.count;
    for (int i = 0; i < outer.count; i++)
        if (!is_listed(own, outer.items[i]))
            VECTOR_PUSH(reader->arena, &list, outer.items[i]);
    return list;
}

void rules_open_scope(Reader *reader, ConditionList list, Span opening)
{
    const Spec *spec = &reader->spec;
    Scope scope = {opening, with_scope(reader, list)};
    scope.may_be_action = span_is(opening, "{") && spec->actions.count > 0 &&
                          span_length(VECTOR_LAST(&spec->actions).code.span) == 0;
    if (scope.may_be_action)
        reader_lint(reader, opening, MISPLACED_ACTION);
    VECTOR_PUSH(reader->arena, &reader->scopes, scope);
}

void rules_close_scope(Reader *reader, Span closing)
{
    if (reader->scopes.count > 0)
        reader->scopes.count--;
    else if (!has_errors(reader->diagnostics)) /* or else its opening may have been passed over */
        report_error(reader->diagnostics, closing,
                     "this '}' closes no start condition scope; write \\} to match a brace");
}

static bool does_nothing(Span code)
{
    CToken token;
    do
        token = c_take_significant_token(&code);
    while (c_token_is(token, '{') || c_token_is(token, '}') || c_token_is(token, ';'));
    return token.kind == C_END;
}

static void complete_action(Reader *reader, Action *action, Span code)
{
    action->code = code_of(code, reader->arena);
    action->is_empty = does_nothing(code);
    action->uses_captures = interner_count(&reader->action_captures) > 0;
    if (!reader->has_failed)
        check_capture_names(reader, action->code, &reader->action_captures, "the rule has no");
    if (action->uses_captures)
        reader->action_captures = interner_create(reader->arena);
}

/* The first rule of a run that `|` joins makes the action, and the last fills it in. */
static ActionId add_action(Reader *reader, ActionText text)
{
    Spec *spec = &reader->spec;
    if (!reader->bar.source)
        VECTOR_PUSH(reader->arena, &spec->actions, (Action){0});
    reader->bar = text.is_bar ? text.span : NO_SPAN;
    if (!text.is_bar)
        complete_action(reader, &VECTOR_LAST(&spec->actions), text.span);
    return spec->actions.count - 1;
}

/* With no list, it serves each start condition that has no <<EOF>> rule yet. */
static void add_eof_rule(Reader *reader, ConditionList list, ActionId action)
{
    Spec *spec = &reader->spec;
    bool is_used = false;
    const ConditionList *conditions = list.count > 0 ? &list : &reader->all_conditions;
    VECTOR_FOR_EACH (const ConditionId, id, conditions) {
        StartCondition *condition = &spec->conditions.items[*id];
        if (condition->eof_action == NO_ACTION) {
            condition->eof_action = action;
            is_used = true;
        } else if (list.count > 0) {
            report_warning(reader->diagnostics, reader->pattern,
                           "multiple <<EOF>> rules for start condition %s", condition->name);
            if (condition->eof_action != action)
                report_note(reader->diagnostics,
                            spec->actions.items[condition->eof_action].code.span,
                            "this action comes first, and is the one that runs");
        }
    }
    if (!is_used && list.count == 0 && !has_errors(reader->diagnostics))
        report_warning(reader->diagnostics, reader->pattern,
                       "all start conditions already have <<EOF>> rules");
}

void rules_add(Reader *reader, ConditionList list, Pattern pattern, ActionText action)
{
    const bool is_faulty = reader->has_failed;
    ActionId action_id = add_action(reader, action);
    list = with_scope(reader, list);
    if (!pattern.head) {
        add_eof_rule(reader, list, action_id);
        return;
    }
    if (pattern.context && pattern.context->has_capture)
        reader_fault(reader, reader->pattern,
                     "a named group cannot be in trailing context, which the action does not see");

    Rule rule = {
        .text = span_string(reader->pattern, reader->arena),
        .span = reader->pattern,
        .pattern = pattern.head,
        .context = pattern.context,
        .at_line_start = pattern.at_line_start,
        .conditions = list.count > 0 ? list : reader->inclusive_conditions,
        .action = action_id,
        .is_faulty = is_faulty,
    };
    long long context_size = pattern.context ? pattern.context->size : 0;
    pattern_settle_size(reader, context_size + pattern.head->size + rule.conditions.count);
    reader->spec.uses_line_start |= rule.at_line_start;
    VECTOR_PUSH(reader->arena, &reader->spec.rules, rule);
}

void rules_add_code(Reader *reader, Span code)
{
    Spec *spec = &reader->spec;
    CodeList *list = spec->actions.count > 0 ? &VECTOR_LAST(&spec->actions).after : &spec->prologue;
    VECTOR_PUSH(reader->arena, list, code_of(code, reader->arena));
}

/* The rule after the last is the default rule, so a `|` there shares its action. */
static void end_with_bar(Reader *reader)
{
    reader_lint(reader, reader->bar, "no rule follows this '|', so it acts as the default rule");
    const char *code =
        reader->spec.options.default_rule ? "ECHO;" : "YY_FATAL_ERROR(\"flex scanner jammed\");";
    const Source *source = source_from_string(reader->bar.source->path, code, reader->arena);
    add_action(reader, (ActionText){source_line_around(source, 0), false});
}

void rules_end(Reader *reader, Span end)
{
    if (reader->scopes.count > 0 && reader->unclosed_count == 0)
        report_error(reader->diagnostics, VECTOR_LAST(&reader->scopes).opening,
                     "this start condition scope is never closed by a '}'");
    if (reader->bar.source)
        end_with_bar(reader);

    Rule default_rule = {
        .text = ".|\\n",
        .span = end,
        .pattern = pattern_any_character(reader, true),
        .conditions = reader->all_conditions,
        .action = NO_ACTION,
    };
    VECTOR_PUSH(reader->arena, &reader->spec.rules, default_rule);
}
