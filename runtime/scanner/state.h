/* The scanner's state. The current buffer looks like this during an action:
 *
 *     yy_ch_buf     yy_token          yy_c_buf_p         yy_buf_end
 *     |  scanned    |  the token      | \0 |  unread     | \0 \0
 *
 * The NUL at yy_c_buf_p ends yytext. The character that belongs there is in yy_hold_char. */
#if YYS_REENTRANT
#define YY_MEMBER
struct yyguts_t {
    YY_EXTRA_TYPE yyextra_r;
    FILE *yyin_r, *yyout_r;
#if YYS_ARRAY
    char yytext_r[YYLMAX];
#else
    char *yytext_r;
#endif
    int yyleng_r;
    int yy_flex_debug_r;
#if YYS_BISON_BRIDGE
    YYSTYPE *yylval_r;
#endif
#if YYS_BISON_LOCATIONS
    YYLTYPE *yylloc_r;
#elif YYS_LOCATIONS
    YYLTYPE yylloc_r;
#endif

#else
#define YY_MEMBER static
#endif
    YY_MEMBER char *yy_c_buf_p;
    YY_MEMBER char yy_hold_char;
    YY_MEMBER char *yy_token;    /* includes what yymore kept; a refill keeps all from here on */
    YY_MEMBER char *yy_wide_end; /* before this, a whole vector of text remains */
    YY_MEMBER int yy_n_chars;    /* as in the current buffer */
    YY_MEMBER int yy_start;      /* the start condition */
    YY_MEMBER int yy_token_at_bol;
    YY_MEMBER int yy_init;  /* yylex has been called */
    YY_MEMBER int yy_ready; /* and has a buffer to scan */

    YY_MEMBER YY_BUFFER_STATE yy_current_buffer;
    YY_MEMBER YY_BUFFER_STATE *yy_buffer_stack; /* those that wait below the current one */
    YY_MEMBER size_t yy_buffer_stack_top, yy_buffer_stack_max;
    YY_MEMBER int yy_did_buffer_switch_on_eof;
#if YYS_YYMORE

    YY_MEMBER int yy_more_flag;
    YY_MEMBER size_t yy_more_len; /* from yy_token to the text that the rule matched */
#if YYS_ARRAY
    YY_MEMBER int yy_more_offset; /* the same in yytext, which the user may have changed */
#endif
#endif
#if YYS_STACK

    YY_MEMBER int *yy_start_stack;
    YY_MEMBER int yy_start_stack_ptr;
    YY_MEMBER size_t yy_start_stack_depth;
#endif
#if YYS_REJECT

    YY_MEMBER int *yy_trail; /* the DFA's state after each byte of the match */
    YY_MEMBER size_t yy_trail_length, yy_trail_max;
    YY_MEMBER int yy_rejections; /* of the rules that match at the end of the trail */
#endif
#if YYS_VARIABLE_CONTEXT

    YY_MEMBER unsigned char *yy_head_ends; /* scratch space for yy_split */
    YY_MEMBER size_t yy_head_ends_max;
#endif
#if YYS_CAPTURES

    YY_MEMBER int yy_registers[YY_REGISTER_COUNT];
#endif
#if YYS_LOCATIONS

    YY_MEMBER int yy_token_line, yy_token_column;
#endif
#if YYS_REENTRANT
}
/* clang-format off */
;
/* clang-format on */
#if YYS_BISON_BRIDGE
#define yylval yyg->yylval_r
#endif
#if YYS_BISON_LOCATIONS || YYS_LOCATIONS
#define yylloc yyg->yylloc_r
#endif
#else

#if !YYS_ARRAY
char *yytext;
#endif
int yyleng;
int yylineno = 1;
#if YYS_DEBUG
int yy_flex_debug = 1;
#else
int yy_flex_debug;
#endif
FILE *yyin, *yyout;
#endif
