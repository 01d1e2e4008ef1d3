/* From here to the end of the namespace, functions take the object as their last parameter. */
#ifdef __clang__
#pragma clang diagnostic ignored "-Wdisabled-macro-expansion"
#endif
#undef yyl_self
#define yytext YY_G(yytext)
#define yyleng YY_G(yyleng)
#define yylineno YY_G(yylineno)
#define yyin YY_G(yyin)
#define yy_flex_debug YY_G(yy_flex_debug)

/* The class declares yyinput and yyunput in any case. */
#undef YY_NO_INPUT
#undef YY_NO_UNPUT

namespace yyl
{
namespace
{
#if YYL_WITH_LOCATIONS
/* The type of a location is not known until after the first section. */
struct yyl_whole_state : yyl_own_state {
    YYLTYPE yylloc_r;
};
#define yylloc (static_cast<yyl_whole_state *>(yyl_state_of(yyl_self))->yylloc_r)
#else
typedef yyl_own_state yyl_whole_state;
#endif
