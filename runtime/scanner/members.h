YY_MEMBER char *yy_c_buf_p;
YY_MEMBER char yy_hold_char;
YY_MEMBER char *yy_token;    /* includes what yymore kept; a refill keeps all from here on */
YY_MEMBER char *yy_wide_end; /* before this, a whole vector of text remains */
YY_MEMBER int yy_n_chars;    /* as in the current buffer */
YY_MEMBER int yy_start;      /* the start condition */
YY_MEMBER int yy_init;       /* yylex has been called */
YY_MEMBER int yy_ready;      /* and has a buffer to scan */

YY_MEMBER YY_BUFFER_STATE yy_current_buffer;
YY_MEMBER YY_BUFFER_STATE *yy_buffer_stack; /* those that wait below the current one */
YY_MEMBER size_t yy_buffer_stack_top, yy_buffer_stack_max;
YY_MEMBER int yy_did_buffer_switch_on_eof;
#if YYS_LINE_START

YY_MEMBER int yy_token_at_bol; /* for yyless(0) */
#endif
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
