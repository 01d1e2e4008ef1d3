/* How the tables of the DFA are read. */

#if YYL_WITH_LINE_START
#define YYL_START_INDEX (2 * YY_START + (YY_AT_BOL() != 0))
#else
#define YYL_START_INDEX YY_START
#endif

/* The values of yyl_dfa_kind, besides 0. */
#define YYL_DEAD_END 1     /* no byte leads on */
#define YYL_FIRST_DETOUR 2 /* and up: see failures.h */

/* The DFA's next state, or 0 if the match can go no further. */
static YYL_INLINE size_t yyl_step(size_t yyl_state, unsigned char yyl_byte)
{
    const size_t yyl_class = yyl_dfa_class[yyl_byte];
#if YYL_WITH_FULL_TABLES
    return (size_t)yyl_dfa_rows[yyl_state * YYL_CLASS_COUNT + yyl_class];
#else
    const size_t yyl_index = (size_t)yyl_dfa_base[yyl_state] + yyl_class;

    if (yyl_dfa_check[yyl_index] == yyl_class)
        return (size_t)yyl_dfa_next[yyl_index];
    return (size_t)yyl_dfa_rows[(size_t)yyl_dfa_model[yyl_state] + yyl_class];
#endif
}
