#include "myyacc/explain/operators.h"

#include <string.h>
#include <strings.h>

static const struct {
    Associativity associativity;
    const char *spellings; /* each is followed by a space */
} ranks[RANK_COUNT] = {
    [RANK_KEYWORD] = {ASSOC_PRECEDENCE, ""},
    [RANK_ELSE] = {ASSOC_RIGHT, "else elif elsif elseif "},
    [RANK_COMMA] = {ASSOC_LEFT, ", ; comma "},
    [RANK_ASSIGNMENT] = {ASSOC_RIGHT, "= := += -= *= /= assign "},
    [RANK_CONDITIONAL] = {ASSOC_RIGHT, "? : question colon "},
    [RANK_OR] = {ASSOC_LEFT, "|| or "},
    [RANK_AND] = {ASSOC_LEFT, "&& and "},
    [RANK_BIT_OR] = {ASSOC_LEFT, "| xor "},
    [RANK_BIT_AND] = {ASSOC_LEFT, "& "},
    [RANK_EQUALITY] = {ASSOC_LEFT, "== != <> eq ne neq "},
    [RANK_ORDER] = {ASSOC_LEFT, "< > <= >= lt gt le ge leq geq "},
    [RANK_UNKNOWN] = {ASSOC_LEFT, ""},
    [RANK_SHIFT] = {ASSOC_LEFT, "<< >> shl shr "},
    [RANK_SUM] = {ASSOC_LEFT, "+ - plus minus add sub "},
    [RANK_PRODUCT] = {ASSOC_LEFT, "* / % times star mul mult multiply slash div divide mod "},
    [RANK_PREFIX] = {ASSOC_PRECEDENCE, ""},
    [RANK_POWER] = {ASSOC_RIGHT, "^ ** pow power "},
    [RANK_JUXTAPOSITION] = {ASSOC_LEFT, ""},
    [RANK_POSTFIX] = {ASSOC_PRECEDENCE, ""},
};

Rank rank_by_name(const char *name)
{
    size_t length = strlen(name);
    if (*name == '\'' || *name == '"') {
        name++;
        length -= 2;
    } else if (strrchr(name, '_')) {
        name = strrchr(name, '_') + 1;
        length = strlen(name);
    }
    for (int rank = 0; rank < RANK_COUNT; rank++)
        for (const char *word = ranks[rank].spellings; *word; word = strchr(word, ' ') + 1)
            if (strcspn(word, " ") == length && strncasecmp(word, name, length) == 0)
                return (Rank)rank;
    return RANK_UNKNOWN;
}

Associativity usual_associativity(Rank rank)
{
    return ranks[rank].associativity;
}

bool is_else(const char *name)
{
    return rank_by_name(name) == RANK_ELSE;
}
