/* Prints the value of each line of sums and products. */

%require "3.2"
%language "c++"
%define api.value.type variant
%define api.token.constructor
%define parse.error verbose
%parse-param {Scanner &scanner}

%code requires {
class Scanner;
}

%code provides {
#ifndef yyFlexLexerOnce
#include <FlexLexer.h>
#endif

class Scanner : public yyFlexLexer
{
  public:
    yy::parser::symbol_type next();
};
}

%code {
#define yylex scanner.next
}

%token <int> NUMBER
%token PLUS TIMES NEWLINE
%nterm <int> value
%left PLUS
%left TIMES

%%

lines: %empty | lines value NEWLINE { std::cout << $2 << '\n'; };
value: NUMBER { $$ = $1; } | value PLUS value { $$ = $1 + $3; } | value TIMES value { $$ = $1 * $3; };

%%

void yy::parser::error(const std::string &message)
{
    std::cerr << "line " << scanner.lineno() << ": " << message << '\n';
}

int main()
{
    Scanner scanner;
    return yy::parser(scanner).parse();
}
