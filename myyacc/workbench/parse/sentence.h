/* A sentence as a person types it.
 *
 * Tokens are spelled as the Vocabulary allows. Blanks are needed only where the longest spelling is
 * not the one meant. A leading "name:" chooses among several start symbols, and ε is nothing.
 */
#ifndef MYYACC_WORKBENCH_PARSE_SENTENCE_H
#define MYYACC_WORKBENCH_PARSE_SENTENCE_H

#include "common/diagnostics.h"
#include "myyacc/grammar/vocabulary.h"

/* The tokens are followed by $end for ever, as they are by a scanner. */
typedef struct {
    RuleId start_rule;
    VECTOR(SymbolId) tokens; /* with several start symbols, the first is the one that selects */
    VECTOR(Span) spans;      /* of each token, and then of the end */
} Sentence;

static inline SymbolId token_at(const Sentence *sentence, int position)
{
    return position < sentence->tokens.count ? sentence->tokens.items[position] : SYMBOL_END;
}

static inline int position_after(const Sentence *sentence, int position)
{
    return position < sentence->tokens.count ? position + 1 : position;
}

/* Reports each word that is no token, and then returns false. */
bool read_sentence(Sentence *sentence, Span line, const Vocabulary *vocabulary,
                   Diagnostics *diagnostics, Arena *arena);

#endif
