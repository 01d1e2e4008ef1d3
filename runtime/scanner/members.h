YYL_MEMBER char *yy_c_buf_p;
YYL_MEMBER int yy_hold_char;   /* a char, but a processor passes a stored word on sooner */
YYL_MEMBER char *yyl_token;    /* includes what yymore kept; a refill keeps all from here on */
YYL_MEMBER char *yyl_wide_end; /* before this, a whole vector of text remains */
YYL_MEMBER int yy_n_chars;     /* as in the current buffer */
YYL_MEMBER int yy_start;       /* the start condition */
YYL_MEMBER int yy_init;        /* yylex has been called */
YYL_MEMBER int yyl_ready;      /* and has a buffer to scan */

YYL_MEMBER YY_BUFFER_STATE yy_current_buffer;
YYL_MEMBER YY_BUFFER_STATE *yy_buffer_stack; /* those that wait below the current one */
YYL_MEMBER size_t yy_buffer_stack_top, yy_buffer_stack_max;
YYL_MEMBER int yy_did_buffer_switch_on_eof;
#if YYS_LINE_START

YYL_MEMBER int yyl_token_at_bol; /* for yyless(0) */
#endif
#if YYS_YYMORE

YYL_MEMBER int yy_more_flag;
YYL_MEMBER size_t yy_more_len; /* from yyl_token to the text that the rule matched */
#if YYS_ARRAY
YYL_MEMBER int yy_more_offset; /* the same in yytext, which the user may have changed */
#endif
#endif
#if YYS_STACK

YYL_MEMBER int *yy_start_stack;
YYL_MEMBER int yy_start_stack_ptr;
YYL_MEMBER size_t yy_start_stack_depth;
#endif
#if YYS_REJECT

YYL_MEMBER int *yyl_trail; /* the DFA's state after each byte of the match */
YYL_MEMBER size_t yyl_trail_length, yyl_trail_max;
YYL_MEMBER int yyl_rejections; /* of the rules that match at the end of the trail */
#endif
#if YYS_VARIABLE_CONTEXT

YYL_MEMBER unsigned char *yyl_head_ends; /* scratch space for yyl_split */
YYL_MEMBER size_t yyl_head_ends_max;
#endif
#if YYS_CAPTURES

YYL_MEMBER int yyl_registers[YYL_REGISTER_COUNT];
#endif
#if YYS_LOCATIONS

YYL_MEMBER int yyl_token_line, yyl_token_column;
#endif
