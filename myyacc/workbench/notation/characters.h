/* The smallest parts of the books' notation. Each function that gives a length measures the thing
 * at the start of a text, in bytes, and gives 0 if it is not there. None looks past a newline. */
#ifndef MYYACC_WORKBENCH_NOTATION_CHARACTERS_H
#define MYYACC_WORKBENCH_NOTATION_CHARACTERS_H

#include <stdbool.h>

int character_length(const char *text);
int blanks_length(const char *text);
int arrow_length(const char *text);
int bar_length(const char *text);
int prime_length(const char *text);
int name_length(const char *text);      /* of letters, digits, underscores and primes */
int bracketed_length(const char *text); /* <if statement> */
int quoted_length(const char *text);    /* '|' or "end if" */

/* ε stands for nothing wherever it is. A word such as λ or eps does so only by itself. */
bool is_epsilon(const char *word);
bool is_empty_when_alone(const char *word);

#endif
