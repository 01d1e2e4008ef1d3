bin_PROGRAMS = sum
sum_SOURCES = parser.y scanner.l
sum_LDADD = $(LEXLIB)
BUILT_SOURCES = parser.h scanner.c

AM_YFLAGS = -d -v -Wno-yacc
AM_LFLAGS = --header-file=$(abs_builddir)/scanner.h
