/* The variables of a scanner: static ones, or the members of its struct. */
YYL_MEMBER char *yyl_token;      /* includes what yymore kept; a refill keeps all from here on */
YYL_MEMBER char *yyl_vector_end; /* before this, a whole vector of text remains */
YYL_MEMBER YY_BUFFER_STATE yy_current_buffer;
#if !YYL_WITH_CLASS

YYL_MEMBER char *yy_c_buf_p;
YYL_MEMBER int yy_hold_char; /* a char, but store forwarding is faster for a whole word */
YYL_MEMBER int yy_n_chars;   /* as in the current buffer */
YYL_MEMBER int yy_start;     /* the start condition */
YYL_MEMBER int yy_init;
YYL_MEMBER YY_BUFFER_STATE *yy_buffer_stack; /* the current buffer is on top */
YYL_MEMBER size_t yy_buffer_stack_top, yy_buffer_stack_max;
YYL_MEMBER int yy_did_buffer_switch_on_eof;
#endif
#if YYL_WITH_LINE_START

YYL_MEMBER int yyl_token_at_bol; /* for yyless(0) */
#endif
#if YYL_WITH_YYMORE && !YYL_WITH_CLASS

YYL_MEMBER int yy_more_flag;
YYL_MEMBER int yy_more_len; /* from yyl_token to the text that the rule matched */
#if YYL_WITH_ARRAY
YYL_MEMBER int yy_more_offset; /* the same in yytext, which the user may have changed */
#endif
#endif
#if YYL_WITH_STACK && !YYL_WITH_CLASS

YYL_MEMBER int *yy_start_stack;
YYL_MEMBER int yy_start_stack_ptr, yy_start_stack_depth;
#endif
#if YYL_WITH_REJECT

YYL_MEMBER int *yyl_trail; /* the DFA's state after each byte of the match */
YYL_MEMBER size_t yyl_trail_length, yyl_trail_max;
YYL_MEMBER int yyl_rejections; /* of the rules that match at the end of the trail */
#endif
#if YYL_WITH_VARIABLE_CONTEXT

YYL_MEMBER unsigned char *yyl_head_ends; /* scratch space for yyl_split */
YYL_MEMBER size_t yyl_head_ends_max;
#endif
#if YYL_WITH_CAPTURES

YYL_MEMBER int yyl_registers[YYL_REGISTER_COUNT];
#endif
#if YYL_WITH_LOCATIONS

YYL_MEMBER int yyl_token_line, yyl_token_column;
#if YYL_WITH_LINENO && !YYL_WITH_REENTRANT
YYL_MEMBER int yyl_lines_counted; /* yylineno - 1, unless the user has set that */
#endif
#endif

YYL_MEMBER YY_BUFFER_STATE yyl_displaced; /* by the current one, if yy_scan_string made that */
YYL_MEMBER char *yyl_unowned;             /* storage whose buffer is still being allocated */
YYL_MEMBER char *yyl_covered; /* a NUL that ends yytext, after input() has gone past it; or NULL */
YYL_MEMBER char yyl_covered_char; /* what belongs there */
