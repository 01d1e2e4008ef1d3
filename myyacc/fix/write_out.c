/* Replaces a rule by one for each alternative of a nonterminal that it uses.
 *
 *     s: opt A { f($1, $2); }         opt: X Y { $$ = g($2); }
 *
 *     s: X Y A { YYSTYPE opt_value; { opt_value = g($2); } $$ = opt_value; { f(opt_value, $3); } }
 */
#include "myyacc/fix/effects.h"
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
} Merger;

static WrittenRule written_rule(const Revision *revision, RuleId id, Arena *arena)
{
    const Alternative *alternative = plain_alternative_of(revision, id);
    if (!alternative)
        return (WrittenRule){0};
    return (WrittenRule){&revision->grammar->rules[id], alternative, final_action(alternative),
                         references_of(revision, id, arena)};
}

static const Symbol *symbol_at(const Merger *merger, const Rule *rule, int position)
{
    return &merger->revision->grammar->symbols[position > 0 ? rule->rhs[position - 1] : rule->lhs];
}

static const Settings *settings_of(const Merger *merger)
{
    return merger->revision->grammar->settings;
}

/* With variants, an action's $$ starts as a new object, and not as a copy of $1. */
static bool has_variants(const Merger *merger)
{
    return settings_of(merger)->value_kind == VALUE_VARIANT;
}

/* Whether the host's $$ is the guest's value when the host's action starts, and that may matter. */
static bool passes_value_on(const Merger *merger)
{
    const WrittenRule *host = &merger->host;
    return merger->position == 1 &&
           have_one_tag(symbol_at(merger, host->rule, 0)->type, merger->symbol->type) &&
           !(host->action &&
             (has_variants(merger) || starts_by_setting_result(host->action->span)));
}

static const char *type_of_variable(const Merger *merger)
{
    const Settings *settings = settings_of(merger);
    if (tags_are_types(settings) && merger->symbol->type.tag)
        return merger->symbol->type.tag;
    return settings->is_class && !settings->glr_runtime ? "semantic_type" : "YYSTYPE";
}

static const char *variable_as(const Merger *merger, ValueType type)
{
    return type.tag && !tags_are_types(settings_of(merger))
               ? arena_format(merger->arena, "%s.%s", merger->variable, type.tag)
               : merger->variable;
}

/* For the last use of a value, which may be of a type that cannot be copied. */
static const char *moved(const Merger *merger, const char *value)
{
    return has_variants(merger) ? arena_format(merger->arena, "YY_MOVE(%s)", value) : value;
}

/* Whether the action is { $$ = $1; }, which the parser does anyway. */
static bool only_copies_first(const Merger *merger)
{
    const WrittenRule *guest = &merger->guest;
    const WrittenReference *references = guest->references.items;
    return guest->references.count == 2 && references[0].is_result && !references[1].is_result &&
           references[1].position == 1 &&
           have_one_tag(references[0].piece->type, references[1].piece->type) &&
           !memchr(span_bytes(guest->action->span), '-',
                   (size_t)span_length(guest->action->span)) &&
           !has_effects(merger->revision->grammar, guest->rule);
}

static void plan_value(Merger *merger)
{
    const WrittenRule *guest = &merger->guest;
    bool is_read = mentions(&merger->host.references, PIECE_VALUE, merger->position);
    merger->keeps_action =
        guest->action && !only_copies_first(merger) &&
        (is_read || passes_value_on(merger) || has_effects(merger->revision->grammar, guest->rule));
    /* $$ starts as a copy of $1, which the action may go on to change. */
    bool needs_copy = mentions_result(&guest->references, PIECE_VALUE) ||
                      ((is_read || passes_value_on(merger)) &&
                       (has_variants(merger) || mentions(&guest->references, PIECE_VALUE, 1)));
    if ((merger->keeps_action && needs_copy) || (is_read && guest->rule->length == 0))
        merger->variable = unused_name(
            merger->revision->source, arena_format(merger->arena, "%s_value", merger->symbol->name),
            merger->arena);
}

static const char *find_obstacle(const Merger *merger)
{
    const WrittenRule *guest = &merger->guest;
    const char *name = merger->symbol->name;
    const char *word = guest->action ? bar_to_delaying(guest->action->span) : NULL;
    if (guest->action && !word)
        word = bar_to_copying(guest->action->span);
    if (word)
        return arena_format(merger->arena, "an action of %s uses %s, and so must stay where it is",
                            name, word);
    for (int i = 1; i <= guest->rule->length; i++)
        if (symbol_at(merger, guest->rule, i)->is_midrule)
            return arena_format(merger->arena, "%s has a mid-rule action", name);
    if (guest->rule->length != 1 &&
        (mentions(&merger->host.references, PIECE_LOCATION, merger->position) ||
         mentions_result(&guest->references, PIECE_LOCATION)))
        return arena_format(merger->arena, "an action needs the location of %s", name);
    if (merger->keeps_action && mentions_result(&guest->references, PIECE_LOCATION))
        return arena_format(merger->arena, "an action of %s uses its own location", name);
    VECTOR_FOR_EACH (const WrittenReference, reference, &merger->host.references)
        if (merger->variable && reference->is_in_midrule && reference->position == merger->position)
            return arena_format(merger->arena, "a mid-rule action needs the value of %s", name);
    if (merger->variable && merger->symbol->type.list != NO_LIST)
        return arena_format(merger->arena, "the value of %s is a list", name);
    return NULL;
}

static const char *guest_action(const Merger *merger)
{
    const WrittenRule *guest = &merger->guest;
    Editor editor = {merger->revision, .arena = merger->arena};
    VECTOR_FOR_EACH (const WrittenReference, reference, &guest->references) {
        const Piece *piece = reference->piece;
        if (reference->is_result)
            replace_text(&editor, piece->span.begin, piece->span.end,
                         variable_as(merger, piece->type));
        else
            renumber_reference(&editor, piece, merger->position - 1 + reference->position,
                               piece->type);
    }
    return edited_text(&editor, guest->action->span.begin, guest->action->span.end);
}

/* Whether the host relies on $$ = $1, which variants get only in a rule that has no action. */
static bool loses_default_action(const Merger *merger)
{
    return has_variants(merger) && !merger->host.action && merger->position > 1 &&
           symbol_at(merger, merger->host.rule, 0)->type.tag;
}

/* The statements that do what the guest's reduction did. */
static const char *guest_code(const Merger *merger)
{
    const WrittenRule *guest = &merger->guest;
    ValueType type = merger->symbol->type;
    Text code = text_create(merger->arena);
    bool is_set = merger->keeps_action && starts_by_setting_result(guest->action->span);
    bool is_copy = !is_set && guest->rule->length > 0 && !has_variants(merger);
    const char *zero = settings_of(merger)->is_class ? "{}" : " = {0}";
    if (merger->variable)
        text_format(&code, " %s %s%s;", type_of_variable(merger), merger->variable,
                    is_set || is_copy ? "" : zero);
    if (merger->variable && is_copy)
        text_format(&code, " %s = $%s%d;", variable_as(merger, type),
                    type.tag ? arena_format(merger->arena, "<%s>", type.tag) : "",
                    merger->position);
    if (merger->keeps_action)
        text_format(&code, " %s", guest_action(merger));
    if (merger->variable && passes_value_on(merger))
        text_format(&code, " $$ = %s;", moved(merger, variable_as(merger, type)));
    else if (merger->variable && !mentions(&merger->host.references, PIECE_VALUE, merger->position))
        text_format(&code, " (void)%s;", merger->variable);
    if (code.length > 0 && loses_default_action(merger))
        text_format(&code, " $$ = %s;", moved(merger, "$1"));
    return code.bytes;
}

static const char *guest_symbols(const Merger *merger)
{
    const WrittenRule *guest = &merger->guest;
    Text text = text_create(merger->arena);
    for (int i = 0; i < guest->rule->length; i++) {
        const Element *element = &guest->alternative->elements[i];
        text_format(&text, "%s%s", i > 0 ? " " : "", span_string(element->span, merger->arena));
        if (element->tag.text)
            text_format(&text, " <%s>", element->tag.text);
    }
    if (guest->rule->length == 0 && merger->host.rule->length == 1)
        text_add(&text, empty_mark(merger->revision));
    text_add(&text, comments_of(merger->revision, guest->alternative, merger->arena));
    return text.bytes + (text.bytes[0] == ' ');
}

/* A name may now mean one of the guest's symbols too. */
static bool may_clash(const Merger *merger, const Piece *piece)
{
    const char *written = span_string(piece->span, merger->arena);
    for (int i = 0; is_named_reference(piece) && i < merger->guest.rule->length; i++)
        if (strstr(written, merger->guest.alternative->elements[i].term.name.text))
            return true;
    return false;
}

static void redirect_references(const Merger *merger, Editor *editor)
{
    const Rule *guest = merger->guest.rule;
    int growth = guest->length - 1;
    shift_references(editor, &merger->host.references, merger->position, growth);
    VECTOR_FOR_EACH (const WrittenReference, reference, &merger->host.references) {
        const Piece *piece = reference->piece;
        int position = reference->position;
        if (reference->is_result) {
            if (may_clash(merger, piece))
                replace_text(editor, piece->span.begin + 1, piece->span.end, "$");
        } else if (position != merger->position) {
            if (may_clash(merger, piece))
                renumber_reference(editor, piece,
                                   position + (position > merger->position ? growth : 0),
                                   piece->type);
        } else if (merger->variable && piece->kind == PIECE_VALUE) {
            const char *value = variable_as(merger, piece->type);
            replace_text(editor, piece->span.begin, piece->span.end,
                         settings_of(merger)->cxx.automove ? moved(merger, value) : value);
        } else {
            renumber_reference(editor, piece, position, symbol_at(merger, guest, 1)->type);
        }
    }
}

static const char *merged_alternative(const Merger *merger)
{
    const Alternative *host = merger->host.alternative, *guest = merger->guest.alternative;
    const Element *used = &host->elements[merger->position - 1];
    Editor editor = {merger->revision, .arena = merger->arena};
    const char *symbols = guest_symbols(merger), *code = guest_code(merger);
    const char *text = merger->revision->source->text;
    int end = end_of_element(used);
    int begin = used->span.begin;
    if (!*symbols && merger->position < merger->host.rule->length)
        end += (int)strspn(text + end, " \t");
    else if (!*symbols)
        begin = end_of_element(used - 1);
    replace_text(&editor, begin, end, symbols);
    if (guest->prec.text && !host->prec.text)
        annotate_alternative(&editor, host,
                             arena_format(merger->arena, "%%prec %s", guest->prec.text));
    redirect_references(merger, &editor);
    if (*code && merger->host.action) {
        insert_text(&editor, merger->host.action->span.begin,
                    arena_format(merger->arena, "{%s ", code));
        insert_text(&editor, merger->host.action->span.end, " }");
    } else if (*code) {
        bool is_block = !merger->variable && !loses_default_action(merger);
        insert_text(&editor, host->span.end,
                    is_block ? code : arena_format(merger->arena, " {%s }", code));
    }
    return edited_text(&editor, host->span.begin, host->span.end);
}

static const char *find_obstacle_in_host(const Merger *merger, Use use)
{
    const Grammar *grammar = merger->revision->grammar;
    const char *name = symbol_at(merger, &grammar->rules[use.host], 0)->name;
    if (is_right_recursion(grammar, use))
        return arena_format(merger->arena, "%s ends with itself, so there would be no end", name);
    if (use.position == 1 && used_symbol(grammar, use) == grammar->rules[use.host].lhs)
        return arena_format(merger->arena, "%s starts with itself, so there would be no end", name);
    const char *word = bar_to_copying(merger->host.alternative->span);
    if (word && merger->symbol->rule_count > 1)
        return arena_format(merger->arena, "an action of %s uses %s, and so cannot be copied", name,
                            word);
    for (int i = 1; i < use.position && merger->symbol->rule_count > 1; i++)
        if (symbol_at(merger, merger->host.rule, i)->is_midrule)
            return arena_format(merger->arena,
                                "the copies of a mid-rule action in %s would conflict", name);
    const char *follower = follower_that_looks_back(grammar, use, merger->arena);
    return follower ? arena_format(merger->arena, "%s reads the stack below itself, as with $0",
                                   follower)
                    : NULL;
}

const char *write_out(Rewrite *rewrite, Use use)
{
    const Revision *revision = rewrite->editor.revision;
    Arena *arena = rewrite->editor.arena;
    const Symbol *symbol = &revision->grammar->symbols[used_symbol(revision->grammar, use)];
    const Merger common = {revision, written_rule(revision, use.host, arena),
                           .position = use.position, .symbol = symbol, .arena = arena};
    if (use.host < revision->grammar->start_count)
        return arena_format(arena, "%s is the start symbol", symbol->name);
    if (!common.host.alternative)
        return arena_format(arena, "a rule that uses %s is made by shorthand", symbol->name);
    const char *obstacle = find_obstacle_in_host(&common, use);
    Text text = text_create(arena);
    for (int i = 0; i < symbol->rule_count && !obstacle; i++) {
        Merger merger = common;
        merger.guest = written_rule(revision, symbol->rules[i], arena);
        if (!merger.guest.alternative)
            return arena_format(arena, "a rule of %s is made by shorthand", symbol->name);
        plan_value(&merger);
        obstacle = find_obstacle(&merger);
        if (!obstacle)
            text_format(&text, "%s%s", i > 0 ? separator_after(common.host.alternative, arena) : "",
                        merged_alternative(&merger));
    }
    if (obstacle)
        return obstacle;
    Span host = common.host.alternative->span;
    replace_text(&rewrite->editor, host.begin, host.end, text.bytes);
    return NULL;
}
