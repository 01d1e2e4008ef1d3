/* Counts the lines, words and bytes of the files named, or of standard input. */

%option noyywrap nodefault noinput nounput

%{
static unsigned long long lines, words, bytes;

#define YY_USER_ACTION bytes += (unsigned)yyleng;
%}

%%

[^[:space:]]+       { words++; }
\n                  { lines++; }
[ \t\r\f\v]+        { /* only counted as bytes */ }

%%

int main(int argc, char **argv)
{
    if (argc == 1)
        yylex();
    for (int i = 1; i < argc; i++) {
        FILE *file = fopen(argv[i], "r");
        if (!file) {
            perror(argv[i]);
            return 1;
        }
        yyrestart(file);
        yylex();
        fclose(file);
    }
    printf("%llu %llu %llu\n", lines, words, bytes);
    return yylex_destroy();
}
