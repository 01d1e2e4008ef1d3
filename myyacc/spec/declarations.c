/* Builds the parts of a Spec that are not rules. */
#include "myyacc/spec/reader.h"

#include "common/c_code.h"

#include <ctype.h>
#include <string.h>

static Declaration *current_declaration(const Reader *reader)
{
    return &VECTOR_LAST(&reader->spec->declarations);
}

void begin_declaration(Reader *reader, const Directive *directive, Span span, Span code)
{
    VECTOR_PUSH(reader->arena, &reader->spec->declarations,
                (Declaration){(DeclarationKind)directive->detail, span, code});
    reader->tag = NO_NAME;
}

void declare_tag(Reader *reader, Name tag)
{
    Declaration *declaration = current_declaration(reader);
    if (declares_handler(declaration->kind))
        VECTOR_PUSH(reader->arena, &declaration->entries, (Entry){.tag = tag});
    else if (declaration->kind == DECLARE_START || declaration->kind == DECLARE_FALLBACK)
        report_error(reader->diagnostics, tag.span, "%s takes no type; use %%type for that",
                     span_string(declaration->span, reader->arena));
    else if (tag.text[0] == '\0' || strcmp(tag.text, "*") == 0)
        report_error(reader->diagnostics, tag.span,
                     "<%s> is only for %%destructor, %%printer and %%insert", tag.text);
    else
        reader->tag = tag;
}

/* The entry that a number or an alias completes, or NULL. */
static Entry *open_entry(const Reader *reader)
{
    const Declaration *declaration = current_declaration(reader);
    if (declaration->entries.count == 0)
        return NULL;
    Entry *entry = &VECTOR_LAST(&declaration->entries);
    bool is_open = entry->name.text && (reader->as_byacc || !is_string(entry->name)) &&
                   !entry->alias.text && entry->tag.text == reader->tag.text;
    return is_open ? entry : NULL;
}

void declare_symbol(Reader *reader, Name name)
{
    Declaration *declaration = current_declaration(reader);
    bool is_nterm = declaration->kind == DECLARE_NONTERMINAL;
    bool takes_alias = is_nterm ? open_entry(reader) != NULL
                                : declaration->kind == DECLARE_TOKEN && !reader->as_byacc;
    if (is_string(name) && takes_alias)
        declare_alias(reader, name, false);
    else if (is_nterm && (is_string(name) || name.character))
        report_error(reader->diagnostics, name.span, "%s is a token, so %%nterm cannot list it",
                     name.text);
    else
        VECTOR_PUSH(reader->arena, &declaration->entries, (Entry){reader->tag, name});
}

void declare_code(Reader *reader, Number code)
{
    Entry *entry = open_entry(reader);
    if (!declares_tokens(current_declaration(reader)->kind))
        report_error(reader->diagnostics, code.span,
                     "only %%token and the precedence directives give token codes");
    else if (!entry || entry->code.span.source)
        report_error(reader->diagnostics, code.span, "a token code must follow the token's name");
    else
        entry->code = code;
}

void declare_alias(Reader *reader, Name alias, bool translatable)
{
    Entry *entry = open_entry(reader);
    const DeclarationKind kind = current_declaration(reader)->kind;
    if (kind != DECLARE_TOKEN && !(kind == DECLARE_NONTERMINAL && entry)) {
        report_error(reader->diagnostics, alias.span, "only %%token gives an alias");
    } else if (!entry) {
        report_error(reader->diagnostics, alias.span,
                     "an alias must follow the token's name, as in %%token NAME %s", alias.text);
    } else {
        entry->alias = alias;
        entry->translatable = translatable;
    }
}

void end_declaration(Reader *reader)
{
    const Declaration *declaration = current_declaration(reader);
    bool tag_is_unused =
        reader->tag.text && (declaration->entries.count == 0 ||
                             VECTOR_LAST(&declaration->entries).tag.text != reader->tag.text);
    if (tag_is_unused && !has_errors(reader->diagnostics))
        report_error(reader->diagnostics, reader->tag.span, "no symbol follows this type");
    reader->tag = NO_NAME;
}

/* The code between delimiters of the given length. */
static Code code_inside(const Reader *reader, Span block, int delimiter_length)
{
    Span span = {block.source, block.begin + delimiter_length, block.end - delimiter_length};
    return (Code){span_string(span, reader->arena), span};
}

static Code trimmed_code(const Reader *reader, Span braces)
{
    Span span = {braces.source, braces.begin + 1, braces.end - 1};
    while (span.begin < span.end && isspace((unsigned char)span.source->text[span.begin]))
        span.begin++;
    while (span.begin < span.end && isspace((unsigned char)span.source->text[span.end - 1]))
        span.end--;
    return code_inside(reader, span, 0);
}

void add_prologue(Reader *reader, Span block)
{
    Spec *spec = reader->spec;
    CodePlace place = spec->union_members.count > 0 ? CODE_AFTER_UNION : CODE_BEFORE_UNION;
    VECTOR_PUSH(reader->arena, &spec->code_blocks,
                (CodeBlock){NO_NAME, place, code_inside(reader, block, 2)});
}

void add_code(Reader *reader, Name qualifier, Span braces)
{
    VECTOR_PUSH(reader->arena, &reader->spec->code_blocks,
                (CodeBlock){qualifier, CODE_UNQUALIFIED, code_inside(reader, braces, 1)});
}

void add_union(Reader *reader, Name name, Span braces)
{
    VECTOR_PUSH(reader->arena, &reader->spec->union_members, code_inside(reader, braces, 1));
    if (name.text)
        add_definition(reader, (Name){variable_name(VAR_UNION_NAME)}, name, name.span);
}

void add_initial_action(Reader *reader, Span braces)
{
    VECTOR_PUSH(reader->arena, &reader->spec->initial_actions, braces);
}

/* The name that a C declaration declares: the last identifier before the size of an array or the
 * parameters of a function. `int (*compare)(int a, int b)` declares `compare`. */
static Span declared_name(Span rest)
{
    Span name = NO_SPAN;
    bool follows_pointer_name = false;
    for (CToken before = {0}, token; (token = c_take_significant_token(&rest)).kind != C_END;
         before = token) {
        if (c_token_is(token, '[') || (c_token_is(token, ')') && follows_pointer_name))
            break;
        follows_pointer_name = token.kind == C_IDENTIFIER && c_token_is(before, '*');
        if (token.kind == C_IDENTIFIER)
            name = token.span;
    }
    return name;
}

void add_parameter(Reader *reader, const Directive *directive, Span braces)
{
    Code code = trimmed_code(reader, braces);
    Span name = declared_name(code.span);
    if (!name.source) {
        report_error(reader->diagnostics, braces, "this parameter has no name");
        return;
    }
    Parameter parameter = {code.text, span_string(name, reader->arena), code.span};
    if (directive->detail & FOR_YYPARSE)
        VECTOR_PUSH(reader->arena, &reader->spec->parse_parameters, parameter);
    if (directive->detail & FOR_YYLEX)
        VECTOR_PUSH(reader->arena, &reader->spec->lex_parameters, parameter);
}

void set_expectation(Expectation *expected, const Directive *directive, Number count, Span span)
{
    if (directive->detail)
        expected->reduce_reduce = count.value;
    else
        expected->shift_reduce = count.value;
    expected->span = span;
}

static void set_variable(Reader *reader, Variable variable, const char *value, Span span)
{
    /* %error-verbose stands for a %define, and so it clashes with one. */
    Origin origin = variable == VAR_PARSE_ERROR ? FROM_DEFINE : FROM_DIRECTIVE;
    VECTOR_PUSH(reader->arena, &reader->spec->definitions,
                (Definition){variable_name(variable), value, FORM_KEYWORD, origin, span, span});
}

void set_flag(Reader *reader, const Directive *directive, Span span)
{
    set_variable(reader, (Variable)directive->detail, directive->value, span);
}

void set_string(Reader *reader, const Directive *directive, Name string, Span span)
{
    const char *value = string_value(reader, string);
    set_variable(reader, (Variable)directive->detail, value, span);
    if (!directive->replacement)
        return;
    const char *modern = arena_format(reader->arena, "%s {%s}", directive->replacement, value);
    if (warn(reader->warnings, WARN_DEPRECATED, span, "%s is deprecated; use %s", directive->name,
             modern))
        offer_replacement(reader->diagnostics, span, modern);
}

void warn_of_equals(Reader *reader, const Directive *directive, Span equals)
{
    if (directive->replacement || !warn(reader->warnings, WARN_DEPRECATED, equals,
                                        "an '=' after %s is deprecated", directive->name))
        return;
    const bool follows_blank = equals.source->text[equals.begin - 1] == ' ';
    equals.end += span_bytes(equals)[1] == ' ';
    offer_replacement(reader->diagnostics, equals, follows_blank ? "" : " ");
}

void set_header(Reader *reader, Name file, Span span)
{
    set_variable(reader, VAR_HEADER, "true", span);
    if (file.text)
        set_variable(reader, VAR_HEADER_FILE, string_value(reader, file), span);
}

void add_definition(Reader *reader, Name variable, Name value, Span span)
{
    Definition definition = {variable.text, "", FORM_KEYWORD, FROM_DEFINE, span, value.span};
    if (value.text && is_string(value)) {
        definition.value = string_value(reader, value);
        definition.form = FORM_STRING;
    } else if (value.text) {
        definition.value = value.text;
    } else if (value.span.source) {
        Code code = trimmed_code(reader, value.span);
        definition.value = code.text;
        definition.value_span = code.span;
        definition.form = FORM_CODE;
    }
    VECTOR_PUSH(reader->arena, &reader->spec->definitions, definition);
}
