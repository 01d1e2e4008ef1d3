/* Private names of flex that few scanners use. Only one that mentions some such name gets them. */
#define EOB_ACT_CONTINUE_SCAN 0
#define EOB_ACT_END_OF_FILE 1
#define EOB_ACT_LAST_MATCH 2
#define YYTABLES_NAME "yytables"
#define YY_INT_ALIGNED short int
#define YY_STATE_BUF_SIZE ((YY_BUF_SIZE + 2) * sizeof(yy_state_type))
typedef flex_uint8_t YY_CHAR;
#if !YYL_WITH_CLASS
typedef int yy_state_type;
#endif

/* The parts of flex's yyless, of which some scanners build one of their own. */
#define YY_RESTORE_YY_MORE_OFFSET
#define YY_LESS_LINENO(n) yyl_retreat(yytext_ptr + (n), yytext_ptr + yyleng YYL_AND_ARG)
#define YY_LINENO_REWIND_TO(place) yyl_retreat((place), yy_cp YYL_AND_ARG)
#define YY_DO_BEFORE_ACTION                           \
    yyl_hold(yy_cp, YY_SC_TO_UI(*yy_cp) YYL_AND_ARG); \
    yyl_set_text(yy_bp, yy_cp YYL_AND_ARG);
