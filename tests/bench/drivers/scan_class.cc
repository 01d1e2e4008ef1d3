/* Times a scanner class on an ifstream, and hashes its tokens as scan.c does. */
#include "scanner.hh"

#include <fstream>

Value yylval;

int main(int argc, char **argv)
{
    std::ifstream text(argc > 1 ? argv[1] : "", std::ios::binary);
    Offsets offsets = {0, 0};
    Value hash = 0;
    const double start = cpu_seconds();
    Scanner scanner(&text, &offsets);
    for (int token; (token = scanner.yylex()) != 0;)
        hash = hash * 33 + static_cast<Value>(token) + yylval;
    report(start, hash);
    return text.is_open() ? 0 : 1;
}
