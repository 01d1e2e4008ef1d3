#if YYPARSER_METHOD
#include "runtime/parser/cxx_interface.hh"

/* What the emitter renames in a member function. */
#define YYFPRINTF yyprintf
#define YYLTYPE yyparser_t::location_type
#define YYSTYPE yyparser_t::value_type
#undef stderr
#define stderr yyparser.debug_stream()
#define yychar yyla.kind_
#define yydebug yyparser.debug_level()
#define yylloc yyla.location
#define yyloc yylhs.location
#define yylval yyla.value
#define yyval yylhs.value
#else
#include "runtime/parser/interface.h"
#endif
