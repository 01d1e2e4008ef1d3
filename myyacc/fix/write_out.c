/* Replaces a rule by one for each alternative of a nonterminal that it uses.
 *
 *     s: opt A { f($1, $2); }         opt: X Y { $$ = g($2); }
 *
 *     s: X Y A { YYSTYPE opt_value; { opt_value = g($2); } $$ = opt_value; { f(opt_value, $3); } }
 */
#include "myyacc/fix/effects.h"
#include "myyacc/fix/references.h"
#include "myyacc/fix/rewrites.h"

#include <string.h>

/* A rule, with the text that it comes from. */
typedef struct {
    const Rule *rule;
    const Alternative *alternative;
    const Element *action; /* the final one, or NULL */
    ReferenceList references;
} WrittenRule;

/* One new alternative: the host, with the guest in place of the symbol at `position`. */
typedef struct {
    const Revision *revision;
    WrittenRule host, guest;
    int position;
    const Symbol *symbol;
    const char *variable; /* that holds the guest's value, or NULL if its first symbol does */
    bool keeps_action;    /* the guest's: it may be of no consequence */
    Arena *arena;
} Substitution;

static WrittenRule written_rule(const Revision *revision, RuleId id, Arena *arena)
{
    const Alternative *alternative = plain_alternative_of(revision, id);
    if (!alternative)
        return (WrittenRule){0};
    return (WrittenRule){&revision->grammar->rules[id], alternative, final_action(alternative),
                         references_of(revision, id, arena)};
}

static const Symbol *symbol_at(const Substitution *sub, const Rule *rule, int position)
{
    return &sub->revision->grammar->symbols[position > 0 ? rule->rhs[position - 1] : rule->lhs];
}

static const Settings *settings_of(const Substitution *sub)
{
    return sub->revision->grammar->settings;
}

/* With variants, an action's $$ starts as a new object, and not as a copy of $1. */
static bool has_variants(const Substitution *sub)
{
    return settings_of(sub)->value_kind == VALUE_VARIANT;
}

/* Whether the host's $$ is the guest's value when the host's action starts, and that may matter. */
static bool passes_value_on(const Substitution *sub)
{
    const WrittenRule *host = &sub->host;
    return sub->position == 1 &&
           have_one_tag(symbol_at(sub, host->rule, 0)->type, sub->symbol->type) &&
           !(host->action && (has_variants(sub) || starts_by_setting_result(host->action->span)));
}

static const char *type_of_variable(const Substitution *sub)
{
    const Settings *settings = settings_of(sub);
    if (tags_are_types(settings) && sub->symbol->type.tag)
        return sub->symbol->type.tag;
    return settings->is_class && !settings->glr_runtime ? "semantic_type" : "YYSTYPE";
}

static const char *variable_as(const Substitution *sub, ValueType type)
{
    return type.tag && !tags_are_types(settings_of(sub))
               ? arena_format(sub->arena, "%s.%s", sub->variable, type.tag)
               : sub->variable;
}

/* For the last use of a value, which may be of a type that cannot be copied. */
static const char *moved(const Substitution *sub, const char *value)
{
    return has_variants(sub) ? arena_format(sub->arena, "YY_MOVE(%s)", value) : value;
}

/* Whether the action is { $$ = $1; }, which the parser does anyway. */
static bool only_copies_first(const Substitution *sub)
{
    const WrittenRule *guest = &sub->guest;
    const WrittenReference *references = guest->references.items;
    return guest->references.count == 2 && references[0].is_result && !references[1].is_result &&
           references[1].position == 1 &&
           have_one_tag(references[0].piece->type, references[1].piece->type) &&
           !memchr(span_bytes(guest->action->span), '-',
                   (size_t)span_length(guest->action->span)) &&
           !has_effects(sub->revision->grammar, guest->rule);
}

static void plan_value(Substitution *sub)
{
    const WrittenRule *guest = &sub->guest;
    bool is_read = mentions(&sub->host.references, PIECE_VALUE, sub->position);
    sub->keeps_action =
        guest->action && !only_copies_first(sub) &&
        (is_read || passes_value_on(sub) || has_effects(sub->revision->grammar, guest->rule));
    /* $$ starts as a copy of $1, which the action may go on to change. */
    bool needs_copy = mentions_result(&guest->references, PIECE_VALUE) ||
                      ((is_read || passes_value_on(sub)) &&
                       (has_variants(sub) || mentions(&guest->references, PIECE_VALUE, 1)));
    if ((sub->keeps_action && needs_copy) || (is_read && guest->rule->length == 0))
        sub->variable =
            unused_name(sub->revision->source,
                        arena_format(sub->arena, "%s_value", sub->symbol->name), sub->arena);
}

static const char *find_obstacle(const Substitution *sub)
{
    const WrittenRule *guest = &sub->guest;
    const char *name = sub->symbol->name;
    const char *word = guest->action ? bar_to_delaying(guest->action->span) : NULL;
    if (guest->action && !word)
        word = bar_to_copying(guest->action->span);
    if (word)
        return arena_format(sub->arena, "an action of %s uses %s, and so must stay where it is",
                            name, word);
    for (int i = 1; i <= guest->rule->length; i++)
        if (symbol_at(sub, guest->rule, i)->is_midrule)
            return arena_format(sub->arena, "%s has a mid-rule action", name);
    if (guest->rule->length != 1 &&
        (mentions(&sub->host.references, PIECE_LOCATION, sub->position) ||
         mentions_result(&guest->references, PIECE_LOCATION)))
        return arena_format(sub->arena, "an action needs the location of %s", name);
    if (sub->keeps_action && mentions_result(&guest->references, PIECE_LOCATION))
        return arena_format(sub->arena, "an action of %s uses its own location", name);
    VECTOR_FOR_EACH (const WrittenReference, reference, &sub->host.references)
        if (sub->variable && reference->is_in_midrule && reference->position == sub->position)
            return arena_format(sub->arena, "a mid-rule action needs the value of %s", name);
    if (sub->variable && sub->symbol->type.list != NO_LIST)
        return arena_format(sub->arena, "the value of %s is a list", name);
    return NULL;
}

static const char *guest_action(const Substitution *sub)
{
    const WrittenRule *guest = &sub->guest;
    Draft draft = {sub->revision, .arena = sub->arena};
    VECTOR_FOR_EACH (const WrittenReference, reference, &guest->references) {
        const Piece *piece = reference->piece;
        if (reference->is_result)
            replace_text(&draft, piece->span.begin, piece->span.end, variable_as(sub, piece->type));
        else
            renumber_reference(&draft, piece, sub->position - 1 + reference->position, piece->type);
    }
    return edited_text(&draft, guest->action->span.begin, guest->action->span.end);
}

/* Whether the host relies on $$ = $1, which variants get only in a rule that has no action. */
static bool loses_default_action(const Substitution *sub)
{
    return has_variants(sub) && !sub->host.action && sub->position > 1 &&
           symbol_at(sub, sub->host.rule, 0)->type.tag;
}

/* The statements that do what the guest's reduction did. */
static const char *guest_code(const Substitution *sub)
{
    const WrittenRule *guest = &sub->guest;
    ValueType type = sub->symbol->type;
    Text code = text_create(sub->arena);
    bool is_set = sub->keeps_action && starts_by_setting_result(guest->action->span);
    bool is_copy = !is_set && guest->rule->length > 0 && !has_variants(sub);
    const char *zero = settings_of(sub)->is_class ? "{}" : " = {0}";
    if (sub->variable)
        text_format(&code, " %s %s%s;", type_of_variable(sub), sub->variable,
                    is_set || is_copy ? "" : zero);
    if (sub->variable && is_copy)
        text_format(&code, " %s = $%s%d;", variable_as(sub, type),
                    type.tag ? arena_format(sub->arena, "<%s>", type.tag) : "", sub->position);
    if (sub->keeps_action)
        text_format(&code, " %s", guest_action(sub));
    if (sub->variable && passes_value_on(sub))
        text_format(&code, " $$ = %s;", moved(sub, variable_as(sub, type)));
    else if (sub->variable && !mentions(&sub->host.references, PIECE_VALUE, sub->position))
        text_format(&code, " (void)%s;", sub->variable);
    if (code.length > 0 && loses_default_action(sub))
        text_format(&code, " $$ = %s;", moved(sub, "$1"));
    return code.bytes;
}

static const char *guest_symbols(const Substitution *sub)
{
    const WrittenRule *guest = &sub->guest;
    Text text = text_create(sub->arena);
    for (int i = 0; i < guest->rule->length; i++) {
        const Element *element = &guest->alternative->elements[i];
        text_format(&text, "%s%s", i > 0 ? " " : "", span_string(element->span, sub->arena));
        if (element->tag.text)
            text_format(&text, " <%s>", element->tag.text);
    }
    if (guest->rule->length == 0 && sub->host.rule->length == 1)
        text_add(&text, empty_mark(sub->revision));
    text_add(&text, comments_of(sub->revision, guest->alternative, sub->arena));
    return text.bytes + (text.bytes[0] == ' ');
}

/* A name may now mean one of the guest's symbols too. */
static bool may_clash(const Substitution *sub, const Piece *piece)
{
    const char *written = span_string(piece->span, sub->arena);
    for (int i = 0; is_named_reference(piece) && i < sub->guest.rule->length; i++)
        if (strstr(written, sub->guest.alternative->elements[i].term.name.text))
            return true;
    return false;
}

static void redirect_references(const Substitution *sub, Draft *draft)
{
    const Rule *guest = sub->guest.rule;
    int growth = guest->length - 1;
    shift_references(draft, &sub->host.references, sub->position, growth);
    VECTOR_FOR_EACH (const WrittenReference, reference, &sub->host.references) {
        const Piece *piece = reference->piece;
        int position = reference->position;
        if (reference->is_result) {
            if (may_clash(sub, piece))
                replace_text(draft, piece->span.begin + 1, piece->span.end, "$");
        } else if (position != sub->position) {
            if (may_clash(sub, piece))
                renumber_reference(draft, piece, position + (position > sub->position ? growth : 0),
                                   piece->type);
        } else if (sub->variable && piece->kind == PIECE_VALUE) {
            const char *value = variable_as(sub, piece->type);
            replace_text(draft, piece->span.begin, piece->span.end,
                         settings_of(sub)->cxx.automove ? moved(sub, value) : value);
        } else {
            renumber_reference(draft, piece, position, symbol_at(sub, guest, 1)->type);
        }
    }
}

static const char *substituted_alternative(const Substitution *sub)
{
    const Alternative *host = sub->host.alternative, *guest = sub->guest.alternative;
    const Element *used = &host->elements[sub->position - 1];
    Draft draft = {sub->revision, .arena = sub->arena};
    const char *symbols = guest_symbols(sub), *code = guest_code(sub);
    const char *text = sub->revision->source->text;
    int end = end_of_element(used);
    int begin = used->span.begin;
    if (!*symbols && sub->position < sub->host.rule->length)
        end += (int)strspn(text + end, " \t");
    else if (!*symbols)
        begin = end_of_element(used - 1);
    replace_text(&draft, begin, end, symbols);
    if (guest->prec.text && !host->prec.text)
        annotate_alternative(&draft, host, arena_format(sub->arena, "%%prec %s", guest->prec.text));
    redirect_references(sub, &draft);
    if (*code && sub->host.action) {
        insert_text(&draft, sub->host.action->span.begin, arena_format(sub->arena, "{%s ", code));
        insert_text(&draft, sub->host.action->span.end, " }");
    } else if (*code) {
        bool is_block = !sub->variable && !loses_default_action(sub);
        insert_text(&draft, host->span.end,
                    is_block ? code : arena_format(sub->arena, " {%s }", code));
    }
    return edited_text(&draft, host->span.begin, host->span.end);
}

static const char *find_obstacle_in_host(const Substitution *sub, Use use)
{
    const Grammar *grammar = sub->revision->grammar;
    const char *name = symbol_at(sub, &grammar->rules[use.host], 0)->name;
    if (is_right_recursion(grammar, use))
        return arena_format(sub->arena, "%s ends with itself, so there would be no end", name);
    if (use.position == 1 && used_symbol(grammar, use) == grammar->rules[use.host].lhs)
        return arena_format(sub->arena, "%s starts with itself, so there would be no end", name);
    const char *word = bar_to_copying(sub->host.alternative->span);
    if (word && sub->symbol->rule_count > 1)
        return arena_format(sub->arena, "an action of %s uses %s, and so cannot be copied", name,
                            word);
    for (int i = 1; i < use.position && sub->symbol->rule_count > 1; i++)
        if (symbol_at(sub, sub->host.rule, i)->is_midrule)
            return arena_format(sub->arena, "the copies of a mid-rule action in %s would conflict",
                                name);
    const char *follower = follower_that_looks_back(grammar, use, sub->arena);
    return follower
               ? arena_format(sub->arena, "%s reads the stack below itself, as with $0", follower)
               : NULL;
}

const char *write_out(Rewrite *rewrite, Use use)
{
    const Revision *revision = rewrite->draft.revision;
    Arena *arena = rewrite->draft.arena;
    const Symbol *symbol = &revision->grammar->symbols[used_symbol(revision->grammar, use)];
    const Substitution common = {revision, written_rule(revision, use.host, arena),
                                 .position = use.position, .symbol = symbol, .arena = arena};
    if (use.host < revision->grammar->start_count)
        return arena_format(arena, "%s is the start symbol", symbol->name);
    if (!common.host.alternative)
        return arena_format(arena, "a rule that uses %s is made by shorthand", symbol->name);
    const char *obstacle = find_obstacle_in_host(&common, use);
    Text text = text_create(arena);
    for (int i = 0; i < symbol->rule_count && !obstacle; i++) {
        Substitution sub = common;
        sub.guest = written_rule(revision, symbol->rules[i], arena);
        if (!sub.guest.alternative)
            return arena_format(arena, "a rule of %s is made by shorthand", symbol->name);
        plan_value(&sub);
        obstacle = find_obstacle(&sub);
        if (!obstacle)
            text_format(&text, "%s%s", i > 0 ? separator_after(common.host.alternative, arena) : "",
                        substituted_alternative(&sub));
    }
    if (obstacle)
        return obstacle;
    Span host = common.host.alternative->span;
    replace_text(&rewrite->draft, host.begin, host.end, text.bytes);
    return NULL;
}
