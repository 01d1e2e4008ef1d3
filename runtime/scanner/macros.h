/* What actions, and the functions that help them, may use. */
#if YYL_WITH_REENTRANT
#define yyin yyg->yyin_r
#define yyout yyg->yyout_r
#define yytext yyg->yytext_r
#define yyleng yyg->yyleng_r
#define yyextra yyg->yyextra_r
#define yy_flex_debug yyg->yy_flex_debug_r
#define yylineno (YY_CURRENT_BUFFER_LVALUE->yy_bs_lineno)
#define yycolumn (YY_CURRENT_BUFFER_LVALUE->yy_bs_column)
#define yyless(n) yyl_less(YYL_CONVERT(long, n), yyg)
#else
#define yyless(n) yyl_less(YYL_CONVERT(long, n) YYL_AND_ARG)
#endif
#if YYL_WITH_ARRAY
#define yytext_ptr YYL_G(yyl_token)
#else
#define yytext_ptr yytext
#endif

#if YYL_WITH_FLEX_START
/* For code that reads or writes yy_start itself. */
#define BEGIN YY_G(yy_start) = 1 + 2 * /* NOLINT(bugprone-macro-parentheses) */
#define YY_START (YY_G(yy_start) >> 1)
#else
#define BEGIN YY_G(yy_start) = /* NOLINT(bugprone-macro-parentheses) */
#define YY_START (YY_G(yy_start) + 0)
#endif
#define YYSTATE YY_START
#if YYL_WITH_UNPUT
#define unput(c) yyunput((c), yytext_ptr YYL_AND_SCANNER)
#endif
#if YYL_WITH_YYMORE
#define yymore() (YY_G(yy_more_flag) = 1)
#else
#define yymore() yymore_used_but_not_detected
#endif
#if YYL_WITH_REJECT
/* clang-format off */
#define REJECT { goto yyl_reject; }
/* clang-format on */
#else
#define REJECT reject_used_but_not_detected
#endif

#define YY_CURRENT_BUFFER_LVALUE YYL_G(yy_current_buffer)
#define YY_CURRENT_BUFFER YY_CURRENT_BUFFER_LVALUE
#define YY_FLUSH_BUFFER yy_flush_buffer(YY_CURRENT_BUFFER YYL_AND_SCANNER)
#define YY_NEW_FILE yyrestart(yyin YYL_AND_SCANNER)
#define YY_AT_BOL() (YY_CURRENT_BUFFER_LVALUE->yy_at_bol)
#define yy_new_buffer yy_create_buffer
/* clang-format off */
#define yy_set_interactive(flag) { yyl_need_buffer(YYL_ARG)->yy_is_interactive = (flag); }
#if YYL_WITH_LINE_START
#define yy_set_bol(flag) { YYL_G(yyl_token_at_bol) = yyl_need_buffer(YYL_ARG)->yy_at_bol = (flag); }
#else
#define yy_set_bol(flag) { yyl_need_buffer(YYL_ARG)->yy_at_bol = (flag); }
#endif
/* clang-format on */

#define YY_NULL 0
#define YY_END_OF_BUFFER_CHAR 0
#define YY_SC_TO_UI(c) YYL_CONVERT(unsigned char, c)

/* The values of yy_buffer_status. */
#define YY_BUFFER_NEW 0         /* the next read is the first from yyin */
#define YY_BUFFER_NORMAL 1      /* reading goes on */
#define YY_BUFFER_EOF_PENDING 2 /* the file has ended, but its text is still being scanned */

#if !YYL_WITH_YYWRAP
#define YY_SKIP_YYWRAP
#endif
#if !YYL_WITH_YYWRAP && !YYL_WITH_CLASS
#undef yywrap
#if YYL_WITH_REENTRANT
#define yywrap(yyscanner) 1
#else
#define yywrap() 1
#endif

#endif
#if YYL_WITH_CLASS
namespace yyl
{
namespace
{
static YY_BUFFER_STATE yyl_need_buffer(yyl_lexer *);
}
} // namespace yyl
using yyl::yyl_need_buffer;
#else
#if !YYL_WITH_PARSER
static void yynoreturn yy_fatal_error(const char *yyl_message YYL_AND_PARAM);
#endif
static YY_BUFFER_STATE yyl_need_buffer(YYL_PARAM);
#endif
