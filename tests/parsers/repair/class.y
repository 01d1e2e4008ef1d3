/* A class that repairs its argument, with tokens that can only be moved. With a second argument,
 * each operation on a value throws in turn. */
%language "c++"
%locations
%define api.value.type variant
%define api.token.constructor
%define api.value.automove
%define parse.assert
%define parse.repair
%define parse.error custom
%parse-param { int filler }
%code requires {
#include "tests/parsers/object.hh"
#include <memory>

struct Number {
    Object witness; /* which may throw when the number is moved */
    std::unique_ptr<int> digit;
};
}
%code {
static yy::parser::symbol_type yylex();
static std::ostream out(std::cout.rdbuf());
}

%token <Number> DIGIT "digit"
%type <int> sum
%insert { $$.digit.reset(new int(filler)); } <Number>

%%

program: %empty | program sum ';' { out << $2 << " at " << @3 << ' '; };

sum : DIGIT             { $$ = *$1.digit; }
    | sum '+' DIGIT     { $$ = $1 + *$3.digit; }
    | '(' DIGIT* ')'    { $$ = static_cast<int>($2.size()); }
    | 't'               { throw Fault(); }
    ;

%%

static const char *input;
static yy::location place;

static yy::parser::symbol_type yylex()
{
    const char c = *input ? *input++ : 0;
    place.step();
    place.columns();
    if (c == '!')
        throw yy::parser::syntax_error(place, "no such token");
    if (c < '0' || c > '9')
        return yy::parser::symbol_type(c, place);
    return yy::parser::make_DIGIT(Number{0, std::unique_ptr<int>(new int(c - '0'))}, place);
}

void yy::parser::error(const location_type &where, const std::string &message)
{
    out << '[' << where << ": " << message << "] ";
}

void yy::parser::report_syntax_error(const context &error) const
{
    symbol_kind_type first[1];
    out << '[' << error.location() << ": " << (error.repair() ? error.repair() : "no repair");
    if (error.inserted_tokens(first, 1) == 1)
        out << " +" << symbol_name(first[0]);
    if (error.deleted_tokens(first, 1) == 1)
        out << " -" << symbol_name(first[0]);
    out << "] ";
}

static int parse(const char *text)
{
    input = text;
    place = yy::location();
    try {
        return yy::parser(7).parse();
    } catch (const Fault &) {
        return -1;
    }
}

int main(int argc, char **argv)
{
    long faults = 0;
    if (argc > 2) {
        out.setstate(std::ios::failbit);
        for (Object::fuse() = 1; parse(argv[1]) < 0 && Object::alive() == 0;)
            Object::fuse() = ++faults + 1;
        Object::fuse() = 0;
    }
    const int result = parse(argv[1]);
    std::cout << "result " << result << ", alive " << Object::alive()
              << (faults > 20 ? ", after faults\n" : "\n");
}
