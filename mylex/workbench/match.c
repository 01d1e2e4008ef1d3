#include "mylex/workbench/match.h"

#include "common/utf8.h"
#include "mylex/spec/encode.h"

static void mark_strays(unsigned char *bytes, size_t length)
{
    for (size_t at = 0; at < length;) {
        CodePoint character;
        int size = utf8_decode((const char *)bytes + at, length - at, &character);
        if (size == 0)
            bytes[at] = STRAY_BYTE;
        at += size == 0 ? 1 : (size_t)size;
    }
}

/* Whether the last bytes of a match begin a character that goes on after it. */
static bool cuts_character(Console *console, size_t length)
{
    for (size_t begun = 1; begun < UTF8_MAX_LENGTH && begun <= length; begun++) {
        size_t lead = length - begun, end = length;
        while (end < lead + UTF8_MAX_LENGTH && (console_peek(console, end) & 0xC0) == 0x80)
            end++;
        CodePoint character;
        if (utf8_decode(console_bytes(console) + lead, end - lead, &character) > (int)begun)
            return true;
    }
    return false;
}

static size_t variable_head_length(const char *text, size_t length, Split split,
                                   const Dfa *split_dfa, bool unicode)
{
    Arena *scratch = arena_create();
    unsigned char *bytes = COPY_ARRAY(scratch, unsigned char, text, length);
    if (unicode)
        mark_strays(bytes, length);

    bool *can_end_head = NEW_ARRAY(scratch, bool, length + 1);
    StateId state = split.head_start;
    for (size_t at = 0; at < length; at++) {
        state = dfa_step(split_dfa, state, bytes[at]);
        can_end_head[at + 1] = dfa_rule(split_dfa, state) != NO_RULE;
    }
    state = split.tail_start;
    while (length > 0 && !(can_end_head[length] && dfa_rule(split_dfa, state) != NO_RULE))
        state = dfa_step(split_dfa, state, bytes[--length]);
    arena_destroy(scratch);
    return length;
}

Match longest_match(Console *console, StateId start, const Automata *automata, bool unicode)
{
    const Dfa *dfa = &automata->dfa;
    Match match = {NO_RULE, 0};
    size_t length = 0;
    for (StateId state = start; !state_is_dead_end(dfa, state);) {
        int byte = console_peek(console, length++);
        state = byte == END_OF_INPUT ? DEAD_STATE : dfa_step(dfa, state, byte);
        RuleId rule = dfa_rule(dfa, state);
        if (rule != NO_RULE &&
            !(automata->rules[rule].may_cut_character && cuts_character(console, length)))
            match = (Match){rule, length};
    }

    Split split = automata->rules[match.rule].split;
    if (split.kind == SPLIT_FIXED_HEAD)
        match.length = (size_t)split.length;
    else if (split.kind == SPLIT_FIXED_TAIL)
        match.length -= (size_t)split.length;
    else if (split.kind == SPLIT_VARIABLE)
        match.length = variable_head_length(console_bytes(console), match.length, split,
                                            &automata->split_dfa, unicode);
    return match;
}
