#include "myyacc/spec/warnings.h"

#include "common/suggest.h"
#include "common/text.h"

#include <string.h>

#define BIT(category) (1U << (category))

enum {
    EVERY_BISON_WARNING = BIT(WARN_LINT) - 1,
    ALL_WARNINGS = EVERY_BISON_WARNING &
                   ~(BIT(WARN_COUNTEREXAMPLES) | BIT(WARN_DANGLING_ALIAS) | BIT(WARN_YACC))
};

/* The first rows are in the order of WarningCategory. */
static const struct {
    const char *name;
    unsigned categories;
} names[] = {
    {"conflicts-sr", BIT(WARN_CONFLICTS_SR)},
    {"conflicts-rr", BIT(WARN_CONFLICTS_RR)},
    {"counterexamples", BIT(WARN_COUNTEREXAMPLES)},
    {"dangling-alias", BIT(WARN_DANGLING_ALIAS)},
    {"deprecated", BIT(WARN_DEPRECATED)},
    {"empty-rule", BIT(WARN_EMPTY_RULE)},
    {"midrule-values", BIT(WARN_MIDRULE_VALUES)},
    {"precedence", BIT(WARN_PRECEDENCE)},
    {"yacc", BIT(WARN_YACC)},
    {"other", BIT(WARN_OTHER)},
    {"lint", BIT(WARN_LINT)},
    {"cex", BIT(WARN_COUNTEREXAMPLES)},
    {"all", ALL_WARNINGS},
    {"everything", EVERY_BISON_WARNING},
    {"none", 0},
};

WarningFlags default_warning_flags(void)
{
    return (WarningFlags){.enabled = BIT(WARN_CONFLICTS_SR) | BIT(WARN_CONFLICTS_RR) |
                                     BIT(WARN_DEPRECATED) | BIT(WARN_OTHER)};
}

/* A name may be shortened while it is the beginning of only one. Returns -1 for none. */
static int find_name(const char *word)
{
    int found = -1, matches = 0;
    for (int i = 0; i < COUNT_OF(names); i++) {
        if (starts_with(names[i].name, word)) {
            found = i;
            matches++;
        }
    }
    return matches == 1 ? found : -1;
}

static bool take_prefix(const char **word, const char *prefix)
{
    if (!starts_with(*word, prefix))
        return false;
    *word += strlen(prefix);
    return true;
}

static void move_categories(unsigned categories, unsigned *from, unsigned *to)
{
    *from &= ~categories;
    *to |= categories;
}

void set_warning_flag(Warnings *warnings, const char *word, Arena *arena)
{
    WarningFlags *flags = &warnings->flags;
    bool on = !take_prefix(&word, "no-");
    if (strcmp(word, "error") == 0) {
        flags->all_fatal = on;
        return;
    }
    bool about_errors = take_prefix(&word, "error=");
    int row = find_name(word);
    if (row < 0) {
        Suggestion suggestion = suggestion_for(word);
        for (int i = 0; i < COUNT_OF(names); i++)
            suggestion_consider(&suggestion, names[i].name);
        report_error(warnings->diagnostics, NO_SPAN, "unknown warning category '%s'%s", word,
                     did_you_mean(&suggestion, arena));
        return;
    }

    unsigned categories = names[row].categories;
    if (categories == 0) { /* none is no-everything */
        categories = EVERY_BISON_WARNING;
        on = !on;
    }
    if (on)
        move_categories(categories, &flags->silenced, &flags->enabled);
    if (on && about_errors)
        move_categories(categories, &flags->not_fatal, &flags->fatal);
    else if (about_errors)
        move_categories(categories, &flags->fatal, &flags->not_fatal);
    else if (!on)
        move_categories(categories, &flags->enabled, &flags->silenced);
}

void enable_warning_unless_silenced(Warnings *warnings, WarningCategory category)
{
    warnings->flags.enabled |= BIT(category) & ~warnings->flags.silenced;
}

bool warning_enabled(const Warnings *warnings, WarningCategory category)
{
    return (warnings->flags.enabled & BIT(category)) != 0;
}

bool warn(Warnings *warnings, WarningCategory category, Span span, const char *format, ...)
{
    if (!warning_enabled(warnings, category))
        return false;
    const WarningFlags *flags = &warnings->flags;
    bool is_fatal = (flags->all_fatal ? ~flags->not_fatal : flags->fatal) & BIT(category);
    char tag[32];
    (void)snprintf(tag, sizeof tag, "-W%s%s", is_fatal ? "error=" : "", names[category].name);

    va_list arguments;
    va_start(arguments, format);
    report_tagged(warnings->diagnostics, is_fatal ? SEVERITY_ERROR : SEVERITY_WARNING, tag, span,
                  format, arguments);
    va_end(arguments);
    warnings->fatal_count += is_fatal;
    return true;
}
