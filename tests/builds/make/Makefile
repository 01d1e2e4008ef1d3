# No rule here says how to run lex or yacc: make's built-in rules do.

YFLAGS = -d
LDLIBS = -ly -ll

sum: sum.o tokens.o
tokens.o: sum.o
