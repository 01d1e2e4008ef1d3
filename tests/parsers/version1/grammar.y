%code {
static const char *input = "xx";
static int yylex(void) { return *input ? *input++ : 0; }
static void yyerror(const char *message) { (void)message; }
}
%%
s: %empty | s 'x';
%%
int main(void) { return yyparse() + *input; }
