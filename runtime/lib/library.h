/* The functions that POSIX puts in libl and liby, and the generated ones that they call. */
#ifndef RUNTIME_LIB_LIBRARY_H
#define RUNTIME_LIB_LIBRARY_H

int yylex(void);
int yywrap(void);

int yyparse(void);
int yyerror(const char *message);

#endif
