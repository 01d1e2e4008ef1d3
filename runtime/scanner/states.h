/* How the states that are written as code end a match. They leave all that is rare to the tables,
 * which start the match afresh: a NUL, since it may be the end of the buffer, and a huge token. */

#define YY_BETWEEN(byte, low, high) ((unsigned char)((byte) - (low)) <= (high) - (low))
#define YY_IN_SET(byte, set) (yy_byte_sets[(set) / 8 * 256 + (size_t)(byte)] & 1 << (set) % 8)

/* These take a byte, and then a run of those that pass a test. They leave the next in yy_c. */
#define YY_PASS(test)                   \
    do                                  \
        yy_c = (unsigned char)*++yy_cp; \
    while (test)

#ifdef YY_LANES
/* `stops` gives the lanes of yy_v that fail the test. No vector reaches past the buffer's text. */
#define YY_PASS_MANY(test, stops)                      \
    for (++yy_cp;; yy_cp += YY_VECTOR_SIZE) {          \
        yy_vector yy_v;                                \
        yy_lanes yy_stops;                             \
        if (YY_UNLIKELY(yy_cp >= YY_G(yy_wide_end))) { \
            --yy_cp;                                   \
            YY_PASS(test);                             \
            break;                                     \
        }                                              \
        yy_v = YY_LOAD(yy_cp);                         \
        yy_stops = (stops);                            \
        if (!YY_UNLIKELY(yy_stops == 0)) {             \
            yy_cp += yy_first_lane(yy_stops);          \
            yy_c = (unsigned char)*yy_cp;              \
            break;                                     \
        }                                              \
    }
#else
#define YY_PASS_MANY(test, stops) YY_PASS(test);
#endif

/* For a run that is often empty. */
#define YY_PASS_SOME(test, stops)   \
    yy_c = (unsigned char)*++yy_cp; \
    if (test) {                     \
        YY_PASS_MANY(test, stops)   \
    }

#define YY_STOP_AT_NUL()            \
    do {                            \
        if (YY_UNLIKELY(yy_c == 0)) \
            goto yy_use_tables;     \
    } while (0)

#define YY_STOP_IF_HUGE()                                                 \
    do {                                                                  \
        if (YY_UNLIKELY(YY_MORE_ADJ + (size_t)(yy_cp - yy_bp) > INT_MAX)) \
            goto yy_use_tables;                                           \
    } while (0)

#define YY_MATCH(rule, newlines)                           \
    do {                                                   \
        YY_STOP_IF_HUGE();                                 \
        yy_take(yy_bp, yy_cp, yy_c, (newlines)YY_AND_ARG); \
        yy_act = (rule);                                   \
        goto yy_do_action;                                 \
    } while (0)

/* For a rule without an action. */
#define YY_DISCARD(rule, newlines)                      \
    do {                                                \
        if (YY_EVERY_MATCH_COUNTS)                      \
            YY_MATCH(rule, newlines);                   \
        yy_advance(yy_bp, yy_cp, (newlines)YY_AND_ARG); \
        goto yy_next_token;                             \
    } while (0)

/* For a rule with trailing context or captures. */
#define YY_FINISH(rule)       \
    do {                      \
        YY_STOP_IF_HUGE();    \
        yy_act = (rule);      \
        goto yy_finish_match; \
    } while (0)

/* Notes a match before the DFA tries for a longer one, and returns to it if that fails. */
#define YY_MARK(rule) (yy_act = (rule), yy_mark = yy_cp)
#define YY_BACK_UP()          \
    do {                      \
        YY_STOP_AT_NUL();     \
        yy_cp = yy_mark;      \
        YY_STOP_IF_HUGE();    \
        goto yy_finish_match; \
    } while (0)
