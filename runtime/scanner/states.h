/* How the states that are written as code end a match. They leave all that is rare to the tables,
 * which start the match afresh: a NUL, since it may be the end of the buffer, and a huge token. */

#define YYL_BETWEEN(byte, low, high) ((unsigned char)((int)(byte) - (low)) <= (high) - (low))
#define YYL_IN_SET(byte, set) (yyl_byte_sets[(set) / 8 * 256 + (byte)] & 1 << (set) % 8)

/* The jump on the first byte of a token, from rows of eight labels. A switch costs a range check or
 * a tree of tests, and a table of labels only the jump. But a function that has such a table cannot
 * be inlined, which a YY_DECL that mylex has not seen may demand. */
#if YYL_WITH_PLAIN_YYLEX
#define YYL_MAY_TABULATE_LABELS
#elif YYL_WITH_UNSEEN_YYLEX
#ifndef YY_DECL
#define YYL_MAY_TABULATE_LABELS
#endif
#endif
/* clang-format off */
#if defined YYL_MAY_TABULATE_LABELS && defined __GNUC__ && INT_MAX > 32767 && !YY_SMALL
#define YYL_BEGIN_JUMP_TABLE { __extension__ static const void *const yyl_jump_table[] = {
/* NOLINTNEXTLINE(bugprone-macro-parentheses): they are labels */
#define YYL_JUMPS(n, a, b, c, d, e, f, g, h) &&a, &&b, &&c, &&d, &&e, &&f, &&g, &&h,
#define YYL_END_JUMP_TABLE }; __extension__({ goto *yyl_jump_table[yyl_c]; }); }
#else
#define YYL_BEGIN_JUMP_TABLE switch ((unsigned char)yyl_c) { default:
#define YYL_JUMPS(n, a, b, c, d, e, f, g, h)                                                 \
    case (n) + 0: goto a; case (n) + 1: goto b; case (n) + 2: goto c; case (n) + 3: goto d; \
    case (n) + 4: goto e; case (n) + 5: goto f; case (n) + 6: goto g; case (n) + 7: goto h;
#define YYL_END_JUMP_TABLE }
#endif
/* clang-format on */

/* These take a byte, and then a run of those that pass a test. They leave the next in yyl_c. */
#define YYL_LOOP(test)                   \
    do                                   \
        yyl_c = (unsigned char)*++yy_cp; \
    while (test)

#ifdef YYL_LANES
/* `stops` gives the lanes of yyl_v that fail the test. No vector reaches past the buffer's text. */
#define YYL_LOOP_MANY(test, stops)                          \
    for (++yy_cp;; yy_cp += YYL_VECTOR_SIZE) {              \
        yyl_vector yyl_v;                                   \
        yyl_lanes yyl_stops;                                \
        if (YYL_UNLIKELY(yy_cp >= YYL_G(yyl_vector_end))) { \
            --yy_cp;                                        \
            YYL_LOOP(test);                                 \
            break;                                          \
        }                                                   \
        yyl_v = YYL_LOAD(yy_cp);                            \
        yyl_stops = (stops);                                \
        if (!YYL_UNLIKELY(yyl_stops == 0)) {                \
            yy_cp += yyl_first_lane(yyl_stops);             \
            yyl_c = (unsigned char)*yy_cp;                  \
            break;                                          \
        }                                                   \
    }
#else
#define YYL_LOOP_MANY(test, stops) YYL_LOOP(test);
#endif

/* For a run that is often empty. */
#define YYL_LOOP_SOME(test, stops)   \
    yyl_c = (unsigned char)*++yy_cp; \
    if (test) {                      \
        YYL_LOOP_MANY(test, stops)   \
    }

#define YYL_STOP_AT_NUL()             \
    do {                              \
        if (YYL_UNLIKELY(yyl_c == 0)) \
            goto yyl_use_tables;      \
    } while (0)

#define YYL_STOP_IF_HUGE()                                                         \
    do {                                                                           \
        if (YYL_UNLIKELY((size_t)YY_MORE_ADJ + (size_t)(yy_cp - yy_bp) > INT_MAX)) \
            goto yyl_use_tables;                                                   \
    } while (0)

#define YYL_MATCH(rule, newlines)                             \
    do {                                                      \
        YYL_STOP_IF_HUGE();                                   \
        yyl_take(yy_bp, yy_cp, yyl_c, (newlines)YYL_AND_ARG); \
        yy_act = (rule);                                      \
        goto yyl_do_action;                                   \
    } while (0)

/* For a rule without an action. */
#define YYL_DISCARD(rule, newlines)                       \
    do {                                                  \
        if (YYL_EVERY_MATCH_COUNTS)                       \
            YYL_MATCH(rule, newlines);                    \
        yyl_advance(yy_bp, yy_cp, (newlines)YYL_AND_ARG); \
        goto yyl_next_token;                              \
    } while (0)

/* For a rule with trailing context or captures. */
#define YYL_FINISH(rule)       \
    do {                       \
        YYL_STOP_IF_HUGE();    \
        yy_act = (rule);       \
        goto yyl_finish_match; \
    } while (0)

/* Ends the match of a space that no white space or NUL follows. It spares the commonest match the
 * jump on its first byte, and the count of its length and its newlines. */
#define YYL_TRY_LONE_SPACE(ending, longer) \
    if (yyl_c == ' ') {                    \
        yyl_c = (unsigned char)yy_cp[1];   \
        if (YYL_UNLIKELY(yyl_c <= ' '))    \
            goto longer;                   \
        ++yy_cp;                           \
        ending;                            \
    }

/* Only the tables use and note the failures of failures.h. Code is so much faster than they are
 * that it may back up four times as far before it hands over. */
#if YYL_WITH_DETOURS
#define YYL_ENTER_DETOUR()              \
    do {                                \
        if (YYL_FAILURES_FOLLOW(yy_cp)) \
            goto yyl_use_tables;        \
    } while (0)
#define YYL_BACKS_UP_FAR() YYL_UNLIKELY(yy_cp - yyl_mark > 4 * YYL_LONG_BACK_UP)
#else
#define YYL_BACKS_UP_FAR() 0
#endif

/* Notes a match before the DFA tries for a longer one, and returns to it if that fails. */
#define YYL_MARK(rule) (yy_act = (rule), yyl_mark = yy_cp)
#define YYL_BACK_UP()            \
    do {                         \
        YYL_STOP_AT_NUL();       \
        if (YYL_BACKS_UP_FAR())  \
            goto yyl_use_tables; \
        yy_cp = yyl_mark;        \
        YYL_STOP_IF_HUGE();      \
        goto yyl_finish_match;   \
    } while (0)
