/* Works out some sums, and says so in one line that any target can print. */
%define api.value.type {long}
%define parse.error verbose
%code top {
#define YYINITDEPTH 8
}
%code {
#include <stdio.h>
#include <stdlib.h>

int yylex(void);
struct yy_buffer_state *yy_scan_string(const char *text);
extern int yylineno;

static void yyerror(const char *message) { printf("[%d: %.26s]", yylineno, message); }
}
%token NUMBER ONE TWO
%left '+'
%left '*'
%%
sums: %empty | sums value ';' { printf("[%ld]", $2); } | sums error ';';
value: NUMBER | ONE { $$ = 1; } | TWO { $$ = 2; } | '(' value ')' { $$ = $2; }
     | value '+' value { $$ = $1 + $3; } | value '*' value { $$ = $1 * $3; };
%%
#ifdef __AVR__
#include <avr/interrupt.h>
#include <avr/sleep.h>

static int send(char byte, FILE *stream)
{
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = byte;
    return !stream;
}
#endif

int main(void)
{
#ifdef __AVR__
    UCSR0B = 1 << TXEN0;
    fdevopen(send, NULL);
#endif
    yy_scan_string("@ * 100000 + deux; /* a comment that is longer than a vector\n */\n"
                   "((((((((((((((((((((a_name_of_twenty_six_bytes)))))))))))))))))))) + eins;\n"
                   "+ 1; twee * dwa;");
    printf("[%d]\n", yyparse());
#ifdef __AVR__
    cli();
    sleep_mode();
#endif
    return 0;
}
