#include "mylex/workbench/textbook/residuals.h"

#include "common/interner.h"
#include "mylex/workbench/display/dfa_table.h"
#include "mylex/workbench/textbook/pattern.h"

/* A sequence of patterns. NULL is the empty word. */
typedef struct Term Term;
struct Term {
    const Regex *first;
    const Term *rest;
};

/* A choice of terms, no two of which are spelled alike. */
typedef struct {
    VECTOR(const Term *) terms;
    Interner spellings;
    IntVector word; /* after which it is left */
    const Alphabet *alphabet;
    Arena *arena;
} Residual;

static const Term *prepend(const Regex *first, const Term *rest, Arena *arena)
{
    return is_empty_word(first) ? rest : COPY_ARRAY(arena, Term, (&(Term){first, rest}), 1);
}

static void add_term(Residual *residual, const Term *term)
{
    Arena *scratch = arena_create();
    RegexList parts = {0};
    for (const Term *part = term; part; part = part->rest)
        VECTOR_PUSH(scratch, &parts, part->first);
    Text text = text_create(scratch);
    spell_regex(&text, regex_sequence(parts, scratch), AS_EXERCISE, residual->alphabet);
    if (interner_add_string(&residual->spellings, text.bytes) == residual->terms.count)
        VECTOR_PUSH(residual->arena, &residual->terms, term);
    arena_destroy(scratch);
}

static void derive(Residual *residual, const Regex *regex, const Term *rest, int letter);

/* The letter may fall in any part before `end` that has only nullable ones before it. */
static void derive_term(Residual *residual, const Term *term, const Term *end, int letter)
{
    for (; term != end; term = term->rest) {
        derive(residual, term->first, term->rest, letter);
        if (term->first->shortest > 0)
            break;
    }
}

/* The letter starts one copy of the body, and the other copies follow that. */
static void derive_repeat(Residual *residual, const Regex *regex, const Term *rest, int letter)
{
    int least = regex->repeat.least, most = regex->repeat.most;
    if (most == UNBOUNDED || most > 1)
        rest = prepend(regex_repeat(regex->repeat.body, least > 0 ? least - 1 : 0,
                                    most == UNBOUNDED ? UNBOUNDED : most - 1, residual->arena),
                       rest, residual->arena);
    if (most != 0)
        derive(residual, regex->repeat.body, rest, letter);
}

/* Adds what is left of the regex after the letter, followed by `rest`. */
static void derive(Residual *residual, const Regex *regex, const Term *rest, int letter)
{
    const Term *whole = rest;
    switch (regex->kind) {
    case REGEX_BYTES:
        if (byte_set_has(&regex->bytes, letter))
            add_term(residual, rest);
        break;
    case REGEX_SEQUENCE:
        for (int i = regex->parts.count - 1; i >= 0; i--)
            whole = prepend(regex->parts.items[i], whole, residual->arena);
        derive_term(residual, whole, rest, letter);
        break;
    case REGEX_CHOICE:
        for (int i = 0; i < regex->parts.count; i++)
            derive(residual, regex->parts.items[i], rest, letter);
        break;
    case REGEX_REPEAT:
        derive_repeat(residual, regex, rest, letter);
        break;
    case REGEX_CAPTURE:
        derive(residual, regex->capture.body, rest, letter);
        break;
    }
}

static Residual no_terms(const Alphabet *alphabet, Arena *arena)
{
    return (Residual){.spellings = interner_create(arena), .alphabet = alphabet, .arena = arena};
}

static Residual after_letter(const Residual *before, int letter)
{
    Residual after = no_terms(before->alphabet, before->arena);
    VECTOR_FOR_EACH (const int, earlier, &before->word)
        VECTOR_PUSH(after.arena, &after.word, *earlier);
    VECTOR_PUSH(after.arena, &after.word, letter);
    for (int i = 0; i < before->terms.count; i++)
        derive_term(&after, before->terms.items[i], NULL, letter);
    return after;
}

static const char *spell_residual(const Residual *residual)
{
    Text text = text_create(residual->arena);
    text_add(&text, residual->word.count > 0 ? "after " : "after ε");
    spell_word(&text, residual->alphabet, &residual->word);
    for (int i = 0; i < residual->terms.count; i++)
        text_format(&text, "%s%s", i > 0 ? "|" : ": ", interner_string(&residual->spellings, i));
    return text.bytes;
}

void write_residuals(Text *out, const Regex *regex, const Dfa *minimal, const Alphabet *alphabet,
                     Arena *arena)
{
    if (minimal->state_count - 1 > MAX_RESIDUALS || regex->size > MAX_SIZE_FOR_RESIDUALS) {
        text_format(out,
                    "\nThe residuals are shown for at most %d states, and a pattern of %d parts.\n",
                    MAX_RESIDUALS, MAX_SIZE_FOR_RESIDUALS);
        return;
    }
    Residual *residuals = NEW_ARRAY(arena, Residual, minimal->state_count);
    const char **notes = NEW_ARRAY(arena, const char *, minimal->state_count);
    residuals[minimal->starts[0]] = no_terms(alphabet, arena);
    add_term(&residuals[minimal->starts[0]], prepend(regex, NULL, arena));
    /* States are numbered breadth first, so each is reached by a shortest word before its turn. */
    for (StateId state = DEAD_STATE + 1; state < minimal->state_count; state++) {
        notes[state] = spell_residual(&residuals[state]);
        for (int rank = 0; rank < BYTE_COUNT; rank++) {
            StateId target = dfa_step(minimal, state, plainest_letter(rank));
            if (target != DEAD_STATE && residuals[target].terms.count == 0)
                residuals[target] = after_letter(&residuals[state], plainest_letter(rank));
        }
    }
    text_add(out, "\nThe residuals, one for each state of the minimal DFA\n");
    write_dfa(out, (DfaTable){minimal, NULL, "residual", notes}, alphabet, arena);
}
