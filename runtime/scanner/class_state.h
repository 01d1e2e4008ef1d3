/* A scanner class runs on the functions of a reentrant scanner, with the object as the scanner.
 * FlexLexer.h fixes the members. Those that mean something here keep flex's meaning, and the rest
 * of the state lies behind yy_full_state, for which the runtime has no other use. */
typedef yyFlexLexer yyl_lexer;

/* Lengths are ints in flex's header, and size_ts in Apple's. */
char yyl_size_for(int (FlexLexer::*)() const);
long yyl_size_for(size_t (FlexLexer::*)() const);
template <size_t yyl_size> struct yyl_by_size {
    typedef size_t yyl_type;
};
template <> struct yyl_by_size<1> {
    typedef int yyl_type;
};
typedef yyl_by_size<sizeof yyl_size_for(&FlexLexer::YYLeng)>::yyl_type yyl_leng_type;

namespace
{
/* Lets a function outside the class form pointers to its protected members. */
struct yyl_access : yyl_lexer {
    using yyl_lexer::yy_buffer_stack;
    using yyl_lexer::yy_buffer_stack_max;
    using yyl_lexer::yy_buffer_stack_top;
    using yyl_lexer::yy_c_buf_p;
    using yyl_lexer::yy_did_buffer_switch_on_eof;
    using yyl_lexer::yy_flex_debug;
    using yyl_lexer::yy_full_state;
    using yyl_lexer::yy_get_next_buffer;
    using yyl_lexer::yy_hold_char;
    using yyl_lexer::yy_init;
    using yyl_lexer::yy_more_flag;
    using yyl_lexer::yy_more_len;
    using yyl_lexer::yy_n_chars;
    using yyl_lexer::yy_start;
    using yyl_lexer::yy_start_stack;
    using yyl_lexer::yy_start_stack_depth;
    using yyl_lexer::yy_start_stack_ptr;
    using yyl_lexer::yy_try_NUL_trans;
    using yyl_lexer::yyin;
    using yyl_lexer::yyleng;
    using yyl_lexer::yylineno;
    using yyl_lexer::yytext;
};

#define YYL_MEMBER
struct yyl_own_state {
#include "members.h"

    std::streamoff yyl_bytes_read; /* from the present stream, by LexerInput, without waiting */
    bool yyl_reads_a_file;         /* which std::cin does not let on */
};

inline yyl_own_state *yyl_state_of(const yyl_lexer *yyl_self)
{
    return static_cast<yyl_own_state *>(static_cast<void *>(YY_G(yy_full_state)));
}
} // namespace

/* The user's code, and the macros that it expands, are inside member functions. */
#define yyl_self this
