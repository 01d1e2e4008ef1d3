/* What a paired scanner with no default rule says of text that no rule matches. */

#define YYL_BYTE_ORDER_MARK 0xFEFF

/* Whether a character would pass for a space. */
static int yyl_looks_blank(long yyl_code)
{
    return yyl_code == 0xA0 || (yyl_code >= 0x2000 && yyl_code <= 0x200A) || yyl_code == 0x202F ||
           yyl_code == 0x3000;
}

/* The length is 0 for a byte that starts no character. */
static void yyl_name_stray(const char *yyl_at, int yyl_length, yyscan_t yyscanner)
{
    YYL_GUTS;
    const long yyl_code = yyl_code_of(yyl_at, yyl_length);

    if (*yyl_at == '\n')
        yyerror_at(yyscanner, yylloc, "unexpected end of line");
    else if (*yyl_at == '\r')
        yyerror_at(yyscanner, yylloc, "unexpected carriage return");
    else if (*yyl_at == '\t')
        yyerror_at(yyscanner, yylloc, "unexpected tab");
    else if (yyl_cells_of(yyl_at, yyl_length) > 0 && !yyl_looks_blank(yyl_code))
        yyerror_at(yyscanner, yylloc, "unexpected character '%.*s'", yyl_length, yyl_at);
    else if (yyl_length > 1)
        yyerror_at(yyscanner, yylloc, "unexpected character U+%04lX", (unsigned long)yyl_code);
    else
        yyerror_at(yyscanner, yylloc, "unexpected byte 0x%02X", (unsigned)(unsigned char)*yyl_at);
}

/* Gives the start of the match, once the buffer has all of its character: a read may end anywhere.
 * The held character is then in place. */
static const char *yyl_await_character(yyscan_t yyscanner)
{
    YYL_GUTS;
    const char *yyl_at, *yyl_end;

    *yyg->yy_c_buf_p = (char)yyg->yy_hold_char;
    do {
        yyl_at = yyg->yy_c_buf_p - (yyleng - YYL_MATCH_INDEX);
        yyl_end = YY_CURRENT_BUFFER->yyl_buf_end;
    } while (
        (unsigned char)*yyl_at >= 0xC2 && yyl_sequence_length(yyl_at, yyl_end) == 0 &&
        (yyl_end - yyl_at == 1 || (yyl_end - yyl_at < 4 && YYL_IS_CONTINUATION(yyl_end[-1]))) &&
        yyl_refill(yyscanner));
    return yyg->yy_c_buf_p - (yyleng - YYL_MATCH_INDEX);
}

/* Reports what the default rule has matched, with the rest of its character. It gives 0 and says
 * nothing for a byte-order mark, and for all but the first of several characters in a row. */
static int yyl_report_stray(yyscan_t yyscanner)
{
    YYL_GUTS;
    const char *const yyl_at = yyl_await_character(yyscanner);
    const char *const yyl_end = YY_CURRENT_BUFFER->yyl_buf_end;
    struct yyl_place *const yyl_last = &yyg->yyl_reading.yyl_after_stray;
    struct yyl_source *const yyl_source = YY_CURRENT_BUFFER->yyl_source;
    const int yyl_is_first = yyg->yyl_token_line == 1 && yyg->yyl_token_column == 1;
    const int yyl_continues = yyg->yyl_token_line == yyl_last->yyl_line &&
                              yyg->yyl_token_column == yyl_last->yyl_column &&
                              YY_CURRENT_BUFFER->yyl_name == yyg->yyl_reading.yyl_stray_name;
    const int yyl_length = yyl_sequence_length(yyl_at, yyl_end);

    if (yyl_is_first && yyl_end - yyl_at >= 2 &&
        (memcmp(yyl_at, "\377\376", 2) == 0 || memcmp(yyl_at, "\376\377", 2) == 0))
        YY_FATAL_ERROR("the text is in UTF-16; save it as UTF-8");
    yyless(YYL_MATCH_INDEX + (yyl_length > 0 ? yyl_length : 1));
    if (yyl_is_first && yyl_code_of(yyl_at, yyl_length) == YYL_BYTE_ORDER_MARK) {
        yy_set_bol(1);
        YY_CURRENT_BUFFER->yyl_next_column = 1; /* editors do not count it */
        if (yyl_source && yyl_source->yyl_base.yyl_line == 1 &&
            yyl_source->yyl_base.yyl_column == 1)
            yyl_source->yyl_base.yyl_offset += (size_t)yyl_length;
        return 0;
    }
    yyl_last->yyl_line = yyg->yyl_token_line;
    yyl_last->yyl_column = YY_CURRENT_BUFFER->yyl_next_column;
    yyg->yyl_reading.yyl_stray_name = *yyl_at == '\n' ? NULL : YY_CURRENT_BUFFER->yyl_name;
    if (!yyl_continues)
        yyl_name_stray(yyl_at, yyl_length, yyscanner);
    return !yyl_continues;
}
