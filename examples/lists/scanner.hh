/* The scanner, which returns whole tokens. */
#include "parser.hh"

#ifndef yyFlexLexerOnce
#include <FlexLexer.h>
#endif

class Scanner : public yyFlexLexer
{
  public:
    yy::parser::symbol_type next();

  private:
    yy::location where;
};
