/* Classes: other, blank, letter. States: none, start, after each of those. */
static const unsigned char yyl_dfa_class[256] = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2};
static const unsigned char yyl_dfa_start[] = {1, 1};
static const unsigned char yyl_dfa_rows[] = {0, 0, 0, 2, 3, 4};
static const unsigned char yyl_dfa_model[] = {0, 3, 0, 0, 0};
static const unsigned char yyl_dfa_base[] = {0, 0, 0, 0, 1};
static const unsigned char yyl_dfa_check[] = {3, 3, 3, 2};
static const unsigned char yyl_dfa_next[] = {0, 0, 0, 4};
static const unsigned char yyl_dfa_rule[] = {0, 0, 3, 2, 1};
static const unsigned char yyl_dfa_kind[] = {1, 0, 1, 1, 0};
static const unsigned char yyl_dfa_choices[] = {0, 3, 0, 2, 0, 1, 0};
static const unsigned char yyl_dfa_first_choice[] = {0, 0, 1, 3, 5};
static const unsigned char yyl_rule_line[] = {0, 1, 2};

/* A split DFA that accepts anything, and a machine that captures nothing. */
static const unsigned char yyl_split_class[256] = {0};
static const unsigned char yyl_split_next[] = {0, 1};
static const unsigned char yyl_split_accepts[] = {0, 1};
static const unsigned char yyl_tag_class[256] = {0};
static const unsigned char yyl_tag_next[] = {0};
static const unsigned char yyl_tag_on_edge[] = {0};
static const unsigned char yyl_tag_at_end[] = {0};
static const unsigned char yyl_tag_program[] = {0, 0};
static const unsigned char yyl_tag_target[] = {0};
static const int yyl_tag_source[] = {0};

/* A hash table without keywords. */
static const unsigned char yyl_keyword_slots[2] = {0};
static const unsigned char yyl_keyword_length[] = {0};
static const unsigned char yyl_keyword_start[] = {0};
static const unsigned char yyl_keyword_text[16] = {0};
