/* class INPUT: a C++ parser whose values count themselves. Digits are tokens with values, and
 * brackets nest. With the argument `fragile`, each operation on a value throws in its turn. */
%language "c++"
%define api.value.type variant
%define api.token.constructor
%define parse.error detailed
%param {const char *&input}
%code requires { #include "tests/parsers/object.hh" }
%code {
static bool is_quiet;

static yy::parser::symbol_type yylex(const char *&input)
{
    const int code = *input ? *input++ : 0;
    if (code >= '0' && code <= '9')
        return yy::parser::make_DIGIT(code - '0');
    return code;
}
}
%token <Object> DIGIT
%nterm <Object> sum term
%%
lines: %empty | lines line;
line: sum ';'                               { if (!is_quiet) std::cout << $1 << ' '; }
    | 'r' DIGIT                             { return $2; }
    | error ';';
sum: term | term sum                        { $$ = $1 + $2; };
term: DIGIT
    | '[' separated_list(',', sum)[sums] ']' '!'*[marks] {
        for (size_t i = 0; i < $sums.size(); i++)
            $$ = $$ + $sums[i];
        $$ = $$ * static_cast<int>(1 + $marks.size());
    }
    | '(' sign[by] ioption(DIGIT)[digit] ')'  { $$ = $by * $digit; };
%rule %inline sign <Object>: '+' { $$ = 1; } | '-' { $$ = -1; };
%%
void yy::parser::error(const std::string &message)
{
    if (!is_quiet)
        std::cout << '[' << message << "] ";
}

static int parse(const char *input)
{
    return yy::parser(input).parse();
}

int main(int argc, char **argv)
{
    long faults = 0;
    is_quiet = argc > 2;
#if YY_EXCEPTIONS
    while (is_quiet && Object::alive() == 0) {
        try {
            Object::fuse() = faults + 1;
            parse(argv[1]);
            break;
        } catch (const Fault &) {
            faults++;
        }
    }
#endif
    Object::fuse() = 0;
    const int result = parse(argv[1]);
    std::cout << "result " << result << ", alive " << Object::alive() << (faults > 100 ? ", after faults" : "") << '\n';
}
