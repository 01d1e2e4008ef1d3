/* How a scanner class reads, writes and fails. */

/* Where flex does not wait for more than the next byte, neither does this. But it takes all that
 * the stream has at hand. */
yyl_leng_type yyFlexLexer::LexerInput(char *yyl_into, yyl_leng_type yyl_room)
{
    const std::streamsize yyl_most =
        YY_CURRENT_BUFFER && YY_CURRENT_BUFFER->yy_is_interactive ? 1 : (std::streamsize)yyl_room;
    std::streamsize yyl_count;

    if (!yyin.good() || yyl_room <= 0)
        return 0;
    yyl_count = YYL_G(yyl_reads_a_file) ? yyin.read(yyl_into, yyl_most).gcount()
                                        : yyin.readsome(yyl_into, yyl_most);
    if (yyl_count == 0 && yyin.good() && yyin.get(*yyl_into)) {
        yyl_count = 1 + (yyl_most > 1 ? yyin.readsome(yyl_into + 1, yyl_most - 1) : 0);
#if defined YYL_HAS_FILES && !defined YY_NO_UNISTD_H
        /* While std::cin keeps in step with stdin, it has nothing at hand. */
        if (YYL_G(yyl_bytes_read) == 0 && yyl_count == 1 && YYL_STREAM == std::cin.rdbuf())
            YYL_G(yyl_reads_a_file) = !isatty(STDIN_FILENO) && ftell(stdin) > 0;
#endif
    }
    YYL_G(yyl_bytes_read) += yyl_count;
#ifndef YY_INTERACTIVE
    if (yyl_count < yyl_most && yyin.good()) {
        yyl_count += yyin.read(yyl_into + yyl_count, yyl_most - yyl_count).gcount();
        YYL_G(yyl_bytes_read) = 1;
    }
#endif
    return (yyl_leng_type)(yyin.bad() ? -1 : yyl_count);
}

void yyFlexLexer::LexerOutput(const char *yyl_text, yyl_leng_type yyl_length)
{
    yyout.write(yyl_text, (std::streamsize)yyl_length);
}

#ifdef __clang__
#pragma clang diagnostic ignored "-Wmissing-noreturn"
#elif defined __GNUC__
#pragma GCC diagnostic ignored "-Wsuggest-attribute=noreturn"
#endif
void yyFlexLexer::LexerError(const char *yyl_message)
{
    std::cerr << yyl_message << std::endl;
    exit(YY_EXIT_FAILURE);
}

#ifndef YY_INPUT
#define YY_INPUT(buffer, result, max_size)                                     \
    if (((result) = (int)LexerInput((buffer), (yyl_leng_type)(max_size))) < 0) \
    YY_FATAL_ERROR("input in flex scanner failed")
#endif

/* The user's YY_INPUT and YY_FATAL_ERROR may name any member, so each needs a member function in
 * which to expand. This one gives the number of bytes that it adds to the buffer. */
int yyFlexLexer::yy_get_next_buffer()
{
    char *const yyl_into = YY_CURRENT_BUFFER->yyl_buf_end;
    const int yyl_room = yyl_room_to_read(YY_CURRENT_BUFFER);
    int yyl_count = 0;

    (void)yyl_into, (void)yyl_room;
    YY_INPUT(yyl_into, yyl_count, yyl_room);
    return yyl_count;
}

/* And this one reports a fault. Its name is that of a function which the runtime does not need. */
yy_state_type yyFlexLexer::yy_try_NUL_trans(yy_state_type yyl_fault)
{
    if (yyl_fault == YYL_NO_MEMORY) {
        YY_FATAL_ERROR("out of dynamic memory in yylex()");
    } else if (yyl_fault == YYL_TOO_LARGE) {
        YY_FATAL_ERROR("token too large, exceeds INT_MAX");
    } else if (yyl_fault == YYL_UNDERFLOW) {
        YY_FATAL_ERROR("start-condition stack underflow");
    } else {
        YY_FATAL_ERROR("flex scanner jammed");
    }
    /* A LexerError that returns leaves no way to go on after these two. */
    if (yyl_fault == YYL_NO_MEMORY || yyl_fault == YYL_TOO_LARGE)
        exit(YY_EXIT_FAILURE);
    return 0;
}

void yyFlexLexer::switch_streams(std::istream &yyl_in, std::ostream &yyl_out)
{
    /* Text that was read ahead is kept if the stream is the same, and has not been moved since. */
    bool yyl_goes_on = YY_CURRENT_BUFFER && YY_CURRENT_BUFFER->yy_input_file == yyl_in.rdbuf() &&
                       YYL_STREAM == yyl_in.rdbuf() && YYL_G(yyl_bytes_read) > 1 &&
                       yy_c_buf_p < YY_CURRENT_BUFFER->yyl_buf_end;

    if (yyl_goes_on) {
        yyin.clear();
        yyl_goes_on = std::streamoff(yyin.tellg()) == YYL_G(yyl_bytes_read);
    }
    if (!yyl_goes_on) {
        yy_delete_buffer(YY_CURRENT_BUFFER);
        yy_switch_to_buffer(yy_create_buffer(yyl_in, YY_BUF_SIZE));
    }
    yyout.rdbuf(yyl_out.rdbuf());
}

void yyFlexLexer::switch_streams(std::istream *yyl_in, std::ostream *yyl_out)
{
    if (yyl_in)
        switch_streams(*yyl_in, yyl_out ? *yyl_out : yyout);
    else if (YY_CURRENT_BUFFER && YY_CURRENT_BUFFER->yy_input_file != YYL_STREAM)
        switch_streams(yyin, yyl_out ? *yyl_out : yyout);
    else if (yyl_out)
        yyout.rdbuf(yyl_out->rdbuf());
}
