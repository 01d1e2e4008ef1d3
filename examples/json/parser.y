/* Checks a JSON text, from a file or from standard input, and prints it indented.
 *
 * It builds no tree: mid-rule actions print as the parse goes. A token's value is the scanner's
 * own yytext, which lasts until the next token is read. Each action that prints one needs no
 * lookahead, and so runs before that, until an error makes the parser read ahead. */

%scanner "scanner.h"
%define api.value.type {const char *}
%define parse.error explained
%define parse.repair
%parse-param {int depth}
%expect 0

%code {
#define YYMAXDEPTH 10000 /* bounds the nesting, and so the indentation */

#define PRINT(...) (void)(yyget_status(yyscanner) == 0 && printf(__VA_ARGS__))
#define BREAK_LINE(before, change, after) PRINT(before "\n%*s" after, 2 * (depth += (change)), "")
}

%token NUMBER "number" STRING "string" WORD "true, false or null"
%insert { $$ = ""; } NUMBER STRING WORD

%%

text: value                                             { PRINT("\n"); };

value
    : NUMBER                                            { PRINT("%s", $1); }
    | WORD                                              { PRINT("%s", $1); }
    | string
    | '[' ']'                                           { PRINT("[]"); }
    | '{' '}'                                           { PRINT("{}"); }
    | '[' { BREAK_LINE("[", +1, ""); } elements ']'     { BREAK_LINE("", -1, "]"); }
    | '{' { BREAK_LINE("{", +1, ""); } members '}'      { BREAK_LINE("", -1, "}"); }
    ;

elements: value | elements comma value;
members: member | members comma member;
member: string colon value;

string: STRING                                          { PRINT("%s", $1); };
comma: ','                                              { BREAK_LINE(",", 0, ""); };
colon: ':'                                              { PRINT(": "); };

%%

int main(int argc, char **argv)
{
    if (argc > 2) {
        fputs("usage: json [FILE]\n", stderr);
        return 2;
    }
    return yyread_file(argc == 2 ? fopen(argv[1], "r") : stdin, argc == 2 ? argv[1] : "-", 0) != 0;
}
