#include "mylex/editor/editor.h"

#include "mylex/automata/automata.h"
#include "mylex/editor/complete.h"
#include "mylex/editor/hover.h"
#include "mylex/editor/names.h"
#include "mylex/spec/read.h"

/* Whether each rule is in the start conditions that were meant. */
static bool knows_all_conditions(const Spec *spec, Arena *arena)
{
    Interner declared = interner_create(arena);
    VECTOR_FOR_EACH (const StartCondition, condition, &spec->conditions)
        interner_add_string(&declared, condition->name);
    VECTOR_FOR_EACH (const Lexeme, lexeme, &spec->lexemes)
        if (lexeme->kind == LEXEME_CONDITION &&
            interner_find_span(&declared, lexeme->span) == NOT_INTERNED)
            return false;
    return true;
}

/* Checks the automaton of the rules that have no error: a rule that they keep from matching will
 * not match however the others are mended. Messages on the default rule depend on all the rules,
 * and so are left out. */
static void check_sound_rules(Spec spec, Diagnostics *diagnostics, Arena *arena)
{
    if (spec.rules.count == 0 || VECTOR_LAST(&spec.rules).action != NO_ACTION ||
        !knows_all_conditions(&spec, arena))
        return;
    int kept = 0;
    VECTOR_FOR_EACH (const Rule, rule, &spec.rules)
        if (!rule->is_faulty)
            spec.rules.items[kept++] = *rule;
    spec.rules.count = kept;
    spec.options.default_rule = true;

    Diagnostics own = diagnostics_keeping(diagnostics->program, arena);
    own.hide_warnings = diagnostics->hide_warnings;
    automata_build(&spec, &own, arena);
    VECTOR_FOR_EACH (const Message, message, &own.messages)
        if (message->span.begin != VECTOR_LAST(&spec.rules).span.begin)
            VECTOR_PUSH(diagnostics->keeping, &diagnostics->messages, *message);
}

static bool check(const void *settings, const Source *source, Effort effort,
                  Diagnostics *diagnostics, Arena *arena)
{
    const Spec spec =
        spec_read((Sources){&source, 1, 1}, *(const Options *)settings, diagnostics, arena);
    if (effort == CHECK_QUICKLY)
        return true;
    if (has_errors(diagnostics))
        check_sound_rules(spec, diagnostics, arena);
    else
        automata_build(&spec, diagnostics, arena);
    return false;
}

static Index make_index(const void *settings, const Source *source, Arena *arena)
{
    return index_scanner(source, settings, arena);
}

Language scanner_language(const Options *options)
{
    return (Language){.name = "mylex",
                      .completion_triggers = "[\"%\",\"{\",\"<\",\",\"]",
                      .settings = options,
                      .check = check,
                      .index = make_index,
                      .hover = hover_in_scanner,
                      .complete = complete_in_scanner,
                      .refuse_rename = refuse_new_name};
}
