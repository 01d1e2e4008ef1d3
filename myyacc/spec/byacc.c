/* How byacc reads a grammar, where bison reads it otherwise or refuses it. The Spec is rewritten
 * into one that says the same in bison's terms, so the later stages need not know. */
#include "myyacc/spec/reader.h"

#include "common/c_code.h"
#include "common/text.h"

#include <ctype.h>
#include <string.h>

enum { FIRST_TOKEN_CODE = 257 };

const Directive *find_byacc_directive(Reader *reader)
{
    char *name = span_string(reader->token, reader->arena);
    name[0] = '%';
    for (char *c = name; *c; c++)
        *c = (char)tolower((unsigned char)*c);
    const Source *respelled = source_from_string("", name, reader->arena);
    const Directive *directive = directive_at((Span){respelled, 0, (int)strlen(name)});
    return directive ? directive : find_directive(reader->token, reader->warnings, reader->arena);
}

void add_ident(Reader *reader)
{
    const char *string = strchr(span_string(reader->token, reader->arena), '"');
    const Code code = {arena_format(reader->arena, "#ident %s", string), reader->token};
    VECTOR_PUSH(reader->arena, &reader->spec->code_blocks, (CodeBlock){NO_NAME, CODE_TOP, code});
}

/* All that the file says of a symbol. Of two declarations, the later holds. */
typedef struct {
    Entry entry;                   /* with the name as first mentioned */
    const Entry *precedence_entry; /* the one that gives its precedence */
    bool is_token, is_nonterminal;
} Facts;

typedef struct {
    Reader *reader;
    Interner names;
    VECTOR(Facts) facts; /* by the name's id, which is the order of first mention */
} Census;

static Facts *facts_of(Census *census, Name name)
{
    const int id = interner_add_string(&census->names, name.text);
    if (id == census->facts.count) {
        const bool is_literal = name.character || is_string(name);
        VECTOR_PUSH(census->reader->arena, &census->facts,
                    (Facts){.entry.name = name, .is_token = is_literal});
    }
    return &census->facts.items[id];
}

static void note_entry(Census *census, const Declaration *declaration, const Entry *entry)
{
    Facts *facts = facts_of(census, entry->name);
    Entry *known = &facts->entry;
    const char *replaced = NULL;
    facts->is_token |= declares_tokens(declaration->kind);
    facts->is_nonterminal |=
        declaration->kind >= DECLARE_NONTERMINAL && declaration->kind != DECLARE_TYPE;
    if (entry->tag.text) {
        if (known->tag.text && strcmp(known->tag.text, entry->tag.text) != 0)
            replaced = "type";
        known->tag = entry->tag;
    }
    if (entry->code.span.source) {
        if (known->code.span.source && known->code.value != entry->code.value)
            replaced = "code";
        known->code = entry->code;
    }
    if (entry->alias.text) {
        known->alias = entry->alias;
        known->translatable = entry->translatable;
    }
    if (declares_precedence(declaration->kind)) {
        replaced = facts->precedence_entry ? "precedence" : replaced;
        facts->precedence_entry = entry;
    }
    if (replaced)
        warn(census->reader->warnings, WARN_OTHER, entry->name.span,
             "this replaces the earlier %s of %s", replaced, entry->name.text);
}

static void note_term(Census *census, const Term *term)
{
    if (term->arguments.count == 0)
        facts_of(census, term->name);
    VECTOR_FOR_EACH (const Term, argument, &term->arguments)
        note_term(census, argument);
}

static Census take_census(Reader *reader)
{
    const Spec *spec = reader->spec;
    Census census = {reader, interner_create(reader->arena)};
    VECTOR_FOR_EACH (const Declaration, declaration, &spec->declarations)
        VECTOR_FOR_EACH (const Entry, entry, &declaration->entries)
            if (declaration->kind <= DECLARE_START)
                note_entry(&census, declaration, entry);
    VECTOR_FOR_EACH (const Alternative, alternative, &spec->alternatives) {
        facts_of(&census, alternative->lhs)->is_nonterminal = true;
        for (int i = 0; i < alternative->element_count; i++)
            if (alternative->elements[i].kind == ELEMENT_TERM)
                note_term(&census, &alternative->elements[i].term);
        if (alternative->prec.text)
            facts_of(&census, alternative->prec);
    }
    VECTOR_FOR_EACH (const Template, template, &spec->templates)
        facts_of(&census, template->name)->is_nonterminal = true;
    return census;
}

static bool is_predefined(Name name)
{
    return strcmp(name.text, "error") == 0 || strcmp(name.text, "YYEOF") == 0;
}

/* Any name without rules is a token. Those without a code take the free ones in order. */
static void settle_tokens(Census *census)
{
    Interner taken = interner_create(census->reader->arena);
    VECTOR_FOR_EACH (const Facts, facts, &census->facts)
        interner_add(&taken, &facts->entry.code.value, sizeof(int));
    int code = FIRST_TOKEN_CODE;
    VECTOR_FOR_EACH (Facts, facts, &census->facts) {
        const Name name = facts->entry.name;
        if (!facts->is_token && facts->is_nonterminal)
            continue;
        if (!facts->is_token && !is_predefined(name))
            warn(census->reader->warnings, WARN_OTHER, name.span,
                 "symbol '%s' is not declared and has no rules, so it is a token", name.text);
        facts->is_token = true;
        if (facts->entry.code.span.source || name.character || is_predefined(name))
            continue;
        while (interner_find(&taken, &code, sizeof code) != NOT_INTERNED)
            code++;
        facts->entry.code = (Number){code++, name.span};
    }
}

static Declaration without_replaced_entries(Census *census, const Declaration *declaration)
{
    Declaration lasting = {declaration->kind, declaration->span};
    VECTOR_FOR_EACH (const Entry, entry, &declaration->entries)
        if (facts_of(census, entry->name)->precedence_entry == entry)
            VECTOR_PUSH(census->reader->arena, &lasting.entries, (Entry){.name = entry->name});
    return lasting;
}

/* One %token and one %type give each symbol its code and its type, once. */
static void restate_declarations(Census *census)
{
    Spec *spec = census->reader->spec;
    Arena *arena = census->reader->arena;
    Declaration tokens = {DECLARE_TOKEN}, types = {DECLARE_TYPE};
    VECTOR_FOR_EACH (const Facts, facts, &census->facts) {
        if (facts->is_token)
            VECTOR_PUSH(arena, &tokens.entries, facts->entry);
        else if (facts->entry.tag.text)
            VECTOR_PUSH(arena, &types.entries, facts->entry);
    }
    spec->declarations.items = NULL;
    spec->declarations.count = spec->declarations.capacity = 0;
    VECTOR_FOR_EACH (const Declaration, declaration, &spec->as_written->declarations) {
        if (declares_precedence(declaration->kind))
            VECTOR_PUSH(arena, &spec->declarations, without_replaced_entries(census, declaration));
        else if (declaration->kind != DECLARE_TOKEN && declaration->kind != DECLARE_TYPE)
            VECTOR_PUSH(arena, &spec->declarations, *declaration);
    }
    VECTOR_PUSH(arena, &spec->declarations, tokens);
    VECTOR_PUSH(arena, &spec->declarations, types);
}

/* {int a, char *b} is two parameters. The bytes around each pass for its braces. */
static void split_parameters(Reader *reader, ParameterList *list, int whose)
{
    const Directive directive = {.detail = whose};
    const ParameterList written = *list;
    *list = (ParameterList){0};
    VECTOR_FOR_EACH (const Parameter, parameter, &written) {
        Span rest = parameter->span, part = {rest.source, rest.begin - 1, rest.end + 1};
        int depth = 0;
        for (CToken token; (token = c_take_significant_token(&rest)).kind != C_END;) {
            depth += (c_token_is(token, '(') || c_token_is(token, '<')) -
                     (c_token_is(token, ')') || c_token_is(token, '>'));
            if (depth > 0 || !c_token_is(token, ','))
                continue;
            add_parameter(reader, &directive, (Span){part.source, part.begin, token.span.end});
            part.begin = token.span.begin;
        }
        add_parameter(reader, &directive, part);
    }
}

void restate_for_byacc(Reader *reader)
{
    reader->spec->as_written = COPY_ARRAY(reader->arena, Spec, reader->spec, 1);
    Census census = take_census(reader);
    settle_tokens(&census);
    restate_declarations(&census);
    split_parameters(reader, &reader->spec->parse_parameters, FOR_YYPARSE);
    split_parameters(reader, &reader->spec->lex_parameters, FOR_YYLEX);
}
