/* A scanner class that does the work of the reentrant scanner. */
#include "bench.h"

#ifndef yyFlexLexerOnce
#include <FlexLexer.h>
#endif

class Scanner : public yyFlexLexer
{
  public:
    Scanner(std::istream *text, Offsets *offsets) : yyFlexLexer(text), yyextra(offsets)
    {
    }
    int yylex() override;

  private:
    Offsets *yyextra;
};
