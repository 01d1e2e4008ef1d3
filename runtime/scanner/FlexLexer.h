/* The classes of a C++ scanner, as mylex declares them. The members, their order and the guards are
 * those of flex 2.6, so that code for either tool compiles against either header.
 *
 * To declare a class that %option prefix="zz" has renamed, include this file again:
 *
 *     #undef yyFlexLexer
 *     #define yyFlexLexer zzFlexLexer
 *     #include <FlexLexer.h>
 */
#if __cplusplus >= 201103L
#define YYL_NO_STREAM nullptr
#define YYL_OVERRIDE override
#else
#define YYL_NO_STREAM NULL
#define YYL_OVERRIDE
#endif

#ifndef __FLEX_LEXER_H
#define __FLEX_LEXER_H

#include <iostream>

extern "C++" {
struct yy_buffer_state;
typedef int yy_state_type;

/* What all scanner classes have in common. */
class FlexLexer
{
  public:
    virtual ~FlexLexer()
    {
    }

    /* The order of the virtual functions is part of the layout. */
    virtual void yy_switch_to_buffer(yy_buffer_state *yyl_buffer) = 0;
    virtual yy_buffer_state *yy_create_buffer(std::istream *yyl_in, int yyl_size) = 0;
    virtual yy_buffer_state *yy_create_buffer(std::istream &yyl_in, int yyl_size) = 0;
    virtual void yy_delete_buffer(yy_buffer_state *yyl_buffer) = 0;
    virtual void yyrestart(std::istream *yyl_in) = 0;
    virtual void yyrestart(std::istream &yyl_in) = 0;
    virtual int yylex() = 0;
    virtual void switch_streams(std::istream *yyl_in, std::ostream *yyl_out) = 0;
    virtual void switch_streams(std::istream &yyl_in, std::ostream &yyl_out) = 0;

    int yylex(std::istream &yyl_in, std::ostream &yyl_out)
    {
        switch_streams(yyl_in, yyl_out);
        return yylex();
    }
    int yylex(std::istream *yyl_in, std::ostream *yyl_out = YYL_NO_STREAM)
    {
        switch_streams(yyl_in, yyl_out);
        return yylex();
    }

    const char *YYText() const
    {
        return yytext;
    }
    int YYLeng() const
    {
        return yyleng;
    }
    int lineno() const
    {
        return yylineno;
    }
    int debug() const
    {
        return yy_flex_debug;
    }
    void set_debug(int yyl_flag)
    {
        yy_flex_debug = yyl_flag;
    }

  protected:
    char *yytext;
    int yyleng;
    int yylineno;      /* counted under %option yylineno */
    int yy_flex_debug; /* heeded under %option debug */
};
}
#endif

#if defined yyFlexLexer || !defined yyFlexLexerOnce
#define yyFlexLexerOnce

extern "C++" {
/* The generated file defines the functions. The streams stay their owner's, and must last. */
class yyFlexLexer : public FlexLexer
{
  public:
    yyFlexLexer(std::istream &yyl_in, std::ostream &yyl_out);
    /* The defaults are std::cin and std::cout. */
    yyFlexLexer(std::istream *yyl_in = YYL_NO_STREAM, std::ostream *yyl_out = YYL_NO_STREAM);
    ~yyFlexLexer() YYL_OVERRIDE;

    int yylex() YYL_OVERRIDE;
    /* At the end of a stream: gives 0 if it has found more input. */
    virtual int yywrap();

    void switch_streams(std::istream &yyl_in, std::ostream &yyl_out) YYL_OVERRIDE;
    void switch_streams(std::istream *yyl_in = YYL_NO_STREAM,
                        std::ostream *yyl_out = YYL_NO_STREAM) YYL_OVERRIDE;
    void yyrestart(std::istream *yyl_in) YYL_OVERRIDE;
    void yyrestart(std::istream &yyl_in) YYL_OVERRIDE;
    yy_buffer_state *yy_create_buffer(std::istream *yyl_in, int yyl_size) YYL_OVERRIDE;
    yy_buffer_state *yy_create_buffer(std::istream &yyl_in, int yyl_size) YYL_OVERRIDE;
    void yy_switch_to_buffer(yy_buffer_state *yyl_buffer) YYL_OVERRIDE;
    void yy_delete_buffer(yy_buffer_state *yyl_buffer) YYL_OVERRIDE;
    void yypush_buffer_state(yy_buffer_state *yyl_buffer);
    void yypop_buffer_state();

  protected:
    /* Gives the number of bytes stored: 0 at the end, and less after an error. */
    virtual int LexerInput(char *yyl_into, int yyl_room);
    virtual void LexerOutput(const char *yyl_text, int yyl_length);
    virtual void LexerError(const char *yyl_message);

    int yyinput();
    void yyunput(int yyl_char, char *yyl_text);
    void yy_push_state(int yyl_condition);
    void yy_pop_state();
    int yy_top_state();
    void yy_flush_buffer(yy_buffer_state *yyl_buffer);
    void yy_init_buffer(yy_buffer_state *yyl_buffer, std::istream &yyl_in);
    void yy_load_buffer_state();
    void yyensure_buffer_stack();

    int yy_start_stack_ptr, yy_start_stack_depth;
    int *yy_start_stack;
    std::istream yyin;
    std::ostream yyout;
    char yy_hold_char;
    int yy_n_chars;
    char *yy_c_buf_p;
    int yy_init, yy_start, yy_did_buffer_switch_on_eof;
    size_t yy_buffer_stack_top, yy_buffer_stack_max;
    yy_buffer_state **yy_buffer_stack;

    /* The rest is for the generated code alone. */
    int yy_get_next_buffer();
    yy_state_type yy_get_previous_state();
    yy_state_type yy_try_NUL_trans(yy_state_type yyl_fault);

    yy_state_type yy_last_accepting_state;
    char *yy_last_accepting_cpos;
    yy_state_type *yy_state_buf, *yy_state_ptr;
    char *yy_full_match;
    int *yy_full_state;
    int yy_full_lp, yy_lp, yy_looking_for_trail_begin;
    int yy_more_flag, yy_more_len, yy_more_offset, yy_prev_more_offset;

  private:
    void ctor_common();
};
}
#endif
