/* Times a C++ parser. Its tokens are scanned before the clock starts. */
#include "parser.hh"

#include <vector>

extern "C" int scan();

Value yylval, parse_result;

namespace
{
struct Token {
    int kind;
    unsigned value;
};

const Token *next_token;
yy::location place;
} // namespace

yy::parser::symbol_type yylex()
{
    using token = yy::parser::token;
    const Token &read = *next_token++;
    place.step();
    place.columns(1);
    if (read.kind == 0)
        return {read.kind, place};
    if (read.kind == token::TOKEN_STRING)
        return {read.kind, Text{"a string"}, place};
    if (read.kind == token::TOKEN_NAME)
        return {read.kind, Text{"a name"}, place};
    return {read.kind, Value{read.value}, place};
}

void yy::parser::error(const location_type &where, const std::string &message)
{
    std::cerr << where << ": " << message << '\n';
}

int main(int argc, char **argv)
{
    Input input = open_input(argc, argv);
    load_input(&input);
    open_scanner(&input, nullptr);
    std::vector<Token> tokens;
    do {
        const int kind = scan();
        tokens.push_back({kind, static_cast<unsigned>(yylval)});
    } while (tokens.back().kind != 0);
    next_token = tokens.data();

    const double start = cpu_seconds();
    if (yy::parser().parse() != 0)
        return 1;
    report(start, parse_result);
    return 0;
}
