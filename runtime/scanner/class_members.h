/* The other members of a scanner class. Most hand their work to the function of the same name. */

#if defined __GNUC__
/* ctor_common does what an initializer list would. */
#pragma GCC diagnostic ignored "-Weffc++"
#endif
yyFlexLexer::yyFlexLexer(std::istream *yyl_in, std::ostream *yyl_out)
    : yyin(yyl_in ? yyl_in->rdbuf() : std::cin.rdbuf()),
      yyout(yyl_out ? yyl_out->rdbuf() : std::cout.rdbuf())
{
    ctor_common();
}

yyFlexLexer::yyFlexLexer(std::istream &yyl_in, std::ostream &yyl_out)
    : yyin(yyl_in.rdbuf()), yyout(yyl_out.rdbuf())
{
    ctor_common();
}

void yyFlexLexer::ctor_common()
{
    yytext = yy_c_buf_p = yy_last_accepting_cpos = yy_full_match = NULL;
    yy_start_stack = yy_state_buf = yy_state_ptr = NULL;
    yy_buffer_stack = NULL;
    yy_buffer_stack_top = yy_buffer_stack_max = 0;
    yyleng = yy_n_chars = 0;
    yy_hold_char = '\0';
    yy_flex_debug = yy_init = yy_start = yy_did_buffer_switch_on_eof = 0;
    yy_start_stack_ptr = yy_start_stack_depth = 0;
    yy_more_flag = yy_more_len = yy_more_offset = yy_prev_more_offset = 0;
    yy_last_accepting_state = yy_full_lp = yy_lp = yy_looking_for_trail_begin = 0;
    yylineno = 1;

    yy_full_state = (int *)yyalloc(sizeof(yyl_whole_state));
    if (!yy_full_state)
        YYL_FAIL(YYL_NO_MEMORY, "out of dynamic memory");
    memset(yy_full_state, 0, sizeof(yyl_whole_state));
}

yyFlexLexer::~yyFlexLexer()
{
    yyl_release_all(this);
    yyfree(yy_full_state);
}

yy_buffer_state *yyFlexLexer::yy_create_buffer(std::istream *yyl_in, int yyl_size)
{
    return yyl::yy_create_buffer(yyl_in ? yyl_in->rdbuf() : NULL, yyl_size, this);
}

yy_buffer_state *yyFlexLexer::yy_create_buffer(std::istream &yyl_in, int yyl_size)
{
    return yyl::yy_create_buffer(yyl_in.rdbuf(), yyl_size, this);
}

void yyFlexLexer::yy_delete_buffer(yy_buffer_state *yyl_buffer)
{
    yyl::yy_delete_buffer(yyl_buffer, this);
}

void yyFlexLexer::yy_flush_buffer(yy_buffer_state *yyl_buffer)
{
    yyl::yy_flush_buffer(yyl_buffer, this);
}

void yyFlexLexer::yy_switch_to_buffer(yy_buffer_state *yyl_buffer)
{
    yyl::yy_switch_to_buffer(yyl_buffer, this);
}

void yyFlexLexer::yypush_buffer_state(yy_buffer_state *yyl_buffer)
{
    yyl::yypush_buffer_state(yyl_buffer, this);
}

void yyFlexLexer::yypop_buffer_state()
{
    yyl::yypop_buffer_state(this);
}

void yyFlexLexer::yy_load_buffer_state()
{
    yyl::yy_load_buffer_state(this);
}

void yyFlexLexer::yy_init_buffer(yy_buffer_state *yyl_buffer, std::istream &yyl_in)
{
    yyl::yy_init_buffer(yyl_buffer, yyl_in.rdbuf(), this);
}

void yyFlexLexer::yyensure_buffer_stack()
{
    yyl_make_current(YY_CURRENT_BUFFER, this);
}

void yyFlexLexer::yyrestart(std::istream &yyl_in)
{
    yyl::yyrestart(yyl_in.rdbuf(), this);
}

void yyFlexLexer::yyrestart(std::istream *yyl_in)
{
    yyrestart(yyl_in ? *yyl_in : yyin);
}

void yyFlexLexer::yyunput(int yyl_char, char *yyl_text)
{
    yyl::yyunput(yyl_char, yyl_text, this);
}

int yyFlexLexer::yyinput()
{
    return yyl::yyinput(this);
}

#if YYL_WITH_PUSH_STATE
void yyFlexLexer::yy_push_state(int yyl_condition)
{
    yyl::yy_push_state(yyl_condition, this);
}

#endif
#if YYL_WITH_POP_STATE
void yyFlexLexer::yy_pop_state()
{
    yyl::yy_pop_state(this);
}

#endif
#if YYL_WITH_TOP_STATE
int yyFlexLexer::yy_top_state()
{
    return yyl::yy_top_state(this);
}

#endif
#if !YYL_WITH_YYWRAP
int yyFlexLexer::yywrap()
{
    return 1;
}

#endif
#if YYL_WITH_SUBCLASS
int yyFlexLexer::yylex()
{
    LexerError("yyFlexLexer::yylex invoked but %option yyclass used");
    return 0;
}

#endif
#if YYL_WITH_MAIN
int main()
{
    YYL_SCANNING_CLASS yyl_scanner;

    yyl_scanner.yylex();
    return 0;
}
#endif
