/* Statements with a dangling else. page.png shows what `myyacc --html` makes of them. */

%token IF "if" THEN "then" ELSE "else" WHILE "while" DO "do" NAME NUMBER ASSIGN ":="
%left '+' '-'
%left '*' '/'
%%
stmt: "if" expr "then" stmt | "if" expr "then" stmt "else" stmt
    | "while" expr "do" stmt | NAME ":=" expr ';' | '{' stmt* '}' ;
expr: expr '+' expr | expr '-' expr | expr '*' expr | expr '/' expr
    | NAME | NAME '(' separated_list(',', expr) ')' | NUMBER | '(' expr ')' ;
