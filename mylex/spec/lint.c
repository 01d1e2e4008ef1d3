#include "mylex/spec/lint.h"

#include "common/c_code.h"

typedef VECTOR(CToken) Tokens;

static void lint_empty_match(Reader *reader, const Rule *rule)
{
    if (rule->pattern->shortest > 0)
        return;
    if (rule->context)
        reader_lint(reader, rule->span,
                    "this pattern can match the empty string before its trailing context; "
                    "unless the action changes the start condition, the scanner will loop");
    else
        reader_lint(reader, rule->span,
                    "this pattern can match the empty string, which makes some scanners loop; "
                    "here any character that it leaves goes to the default rule");
}

/* Out of range, the empty span at the end of the code. */
static Span token_at(const Tokens *tokens, int index)
{
    return tokens->items[index >= 0 && index < tokens->count ? index : tokens->count - 1].span;
}

static bool calls_input(const Tokens *tokens, int index)
{
    Span name = token_at(tokens, index);
    return (span_is(name, "input") || span_is(name, "yyinput")) &&
           span_is(token_at(tokens, index + 1), "(");
}

static bool is_comparison(const Tokens *tokens, int index)
{
    Span first = token_at(tokens, index);
    return (span_is(first, "=") || span_is(first, "!")) &&
           span_is(token_at(tokens, index + 1), "=");
}

/* The token after a call of input(), or after a variable that holds its result; otherwise 0. */
static int skip_input_value(const Tokens *tokens, int index, const Interner *holders)
{
    Span name = token_at(tokens, index);
    if (calls_input(tokens, index))
        return span_is(token_at(tokens, index + 2), ")") ? index + 3 : index + 4;
    return interner_find_span(holders, name) != NOT_INTERNED ? index + 1 : 0;
}

/* The EOF that the value between these tokens is compared with, or NO_SPAN. */
static Span find_compared_eof(const Tokens *tokens, int first, int after)
{
    int before = first - 1;
    if (span_is(token_at(tokens, before), "=") && !is_comparison(tokens, before - 1))
        before -= 2; /* the `c =` of `(c = input())` */
    while (span_is(token_at(tokens, before), "("))
        before--;
    while (span_is(token_at(tokens, after), ")"))
        after++;

    if (is_comparison(tokens, after) && span_is(token_at(tokens, after + 2), "EOF"))
        return token_at(tokens, after + 2);
    if (is_comparison(tokens, before - 1) && span_is(token_at(tokens, before - 2), "EOF"))
        return token_at(tokens, before - 2);
    if (span_is(token_at(tokens, before), "switch")) {
        for (int depth = 0, i = after; i < tokens->count && (depth > 0 || i == after); i++) {
            depth += c_token_is(tokens->items[i], '{') - c_token_is(tokens->items[i], '}');
            if (span_is(token_at(tokens, i), "case") && span_is(token_at(tokens, i + 1), "EOF"))
                return token_at(tokens, i + 1);
        }
    }
    return NO_SPAN;
}

static void lint_input_and_eof(Reader *reader, const Tokens *tokens, Arena *scratch)
{
    Interner holders = interner_create(scratch);
    for (int i = 0; i < tokens->count; i++) {
        Span variable = token_at(tokens, i - 2);
        if (calls_input(tokens, i) && span_is(token_at(tokens, i - 1), "=") &&
            !is_comparison(tokens, i - 2))
            interner_add_span(&holders, variable);
    }
    for (int i = 0; i < tokens->count; i++) {
        int after = skip_input_value(tokens, i, &holders);
        Span eof = after > 0 ? find_compared_eof(tokens, i, after) : NO_SPAN;
        if (eof.source)
            reader_lint(reader, eof, "input() returns 0 at the end of the input, and never EOF");
    }
}

/* Also notes the start conditions that the code names. */
static void lint_code(Reader *reader, Code code, bool *is_named)
{
    Arena *scratch = arena_create();
    Tokens tokens = {0};
    Span rest = code.span;
    do {
        CToken token = c_take_significant_token(&rest);
        VECTOR_PUSH(scratch, &tokens, token);
        ConditionId id = interner_find_span(&reader->condition_names, token.span);
        if (id != NOT_INTERNED)
            is_named[id] = true;
    } while (VECTOR_LAST(&tokens).kind != C_END);
    lint_input_and_eof(reader, &tokens, scratch);
    arena_destroy(scratch);
}

void lint_specification(Reader *reader, const CodeList *outside_actions)
{
    const Spec *spec = &reader->spec;
    VECTOR_FOR_EACH (const Definition, definition, &reader->definitions)
        if (!definition->is_used)
            reader_lint(reader, definition->name, "definition {%s} is unused",
                        span_string(definition->name, reader->arena));
    VECTOR_FOR_EACH (const Rule, rule, &spec->rules)
        lint_empty_match(reader, rule);

    bool *is_named = NEW_ARRAY(reader->arena, bool, spec->conditions.count);
    VECTOR_FOR_EACH (const Action, action, &spec->actions)
        lint_code(reader, action->code, is_named);
    VECTOR_FOR_EACH (const Code, code, outside_actions)
        lint_code(reader, *code, is_named);

    for (ConditionId id = INITIAL_CONDITION + 1; id < spec->conditions.count; id++)
        if (!is_named[id])
            reader_lint(reader, spec->conditions.items[id].span,
                        "start condition %s is unused: no code enters it",
                        spec->conditions.items[id].name);
}
