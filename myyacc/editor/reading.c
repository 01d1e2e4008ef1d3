#include "myyacc/editor/reading.h"

#include "myyacc/shorthand/library.h"
#include "myyacc/spec/settle.h"

#include <string.h>

static void add_rules(Reading *reading, const AlternativeList *alternatives,
                      const Template *template, Arena *arena)
{
    const int first = reading->rules.count;
    VECTOR_FOR_EACH (const Alternative, alternative, alternatives) {
        const bool is_damaged = alternative->is_damaged;
        VECTOR_PUSH(
            arena, &reading->rules,
            (WrittenRule){alternative, is_damaged ? alternative->remains : alternative->elements,
                          is_damaged ? alternative->remain_count : alternative->element_count,
                          template, span_join(alternative->lhs.span, alternative->span)});
    }
    WrittenRule *rules = reading->rules.items;
    for (int i = reading->rules.count - 1; i > first; i--)
        if (rules[i - 1].group.begin == rules[i].group.begin)
            rules[i - 1].group = rules[i].group;
}

const Reading *read_for_editor(const Source *source, const Options *options, Arena *arena)
{
    Diagnostics silence = {0};
    Warnings warnings = {&silence};
    const Spec *spec = read_spec(source, &options->limits, &warnings, arena);
    Reading *reading = NEW(arena, Reading);
    *reading = (Reading){options, spec, read_library(arena),
                         settle_settings(options, spec, &warnings, arena)};
    add_rules(reading, &spec->alternatives, NULL, arena);
    VECTOR_FOR_EACH (const Template, template, &spec->templates)
        add_rules(reading, &template->alternatives, template, arena);
    return reading;
}

const WrittenRule *rule_at(const Reading *reading, int offset, int *position)
{
    VECTOR_FOR_EACH (const WrittenRule, rule, &reading->rules)
        for (*position = rule->count; *position > 0; --*position)
            if (span_touches(rule->elements[*position - 1].span, offset))
                return rule;
    return NULL;
}

static const Template *find_template(const Spec *spec, const Term *term)
{
    VECTOR_FOR_EACH (const Template, template, &spec->templates)
        if (template->parameters.count == term->arguments.count &&
            strcmp(template->name.text, term->name.text) == 0)
            return template;
    return NULL;
}

const Template *template_of(const Reading *reading, const Term *term)
{
    const Template *own = term->suffix ? NULL : find_template(reading->spec, term);
    return own ? own : find_template(reading->library, term);
}

/* A mid-rule action has a value of its own. */
static int result_position(const WrittenRule *rule, int action)
{
    return action == rule->count ? 0 : action;
}

Name name_in_action(const WrittenRule *rule, int action, int position)
{
    if (position != result_position(rule, action) && (position == 0 || position >= action))
        return (Name){0};
    const Alternative *alternative = rule->alternative;
    if (position == 0)
        return alternative->lhs_label.text ? alternative->lhs_label : alternative->lhs;
    const Element *element = &rule->elements[position - 1];
    return element->label.text || element->term.suffix ? element->label : element->term.name;
}

int position_meant(const WrittenRule *rule, int action, const Reference *reference)
{
    if (reference->target == TO_RESULT)
        return result_position(rule, action);
    if (reference->target == TO_NUMBER)
        return reference->number > 0 && reference->number < action ? (int)reference->number
                                                                   : NOT_IN_RULE;
    for (int position = 0; reference->target == TO_NAME && position <= action; position++) {
        const Name name = name_in_action(rule, action, position);
        if (name.text && span_is(reference->name, name.text))
            return position;
    }
    return NOT_IN_RULE;
}
