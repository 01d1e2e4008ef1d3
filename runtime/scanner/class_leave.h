} // namespace
} // namespace yyl
using namespace yyl;

#undef yytext
#undef yyleng
#undef yylineno
#undef yyin
#undef yy_flex_debug
#define yyl_self this
