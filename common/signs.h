/* How books write the empty word, and what becomes of that when it is typed or pasted. Each
 * function gives the length of the sign that starts the text, or 0. */
#ifndef COMMON_SIGNS_H
#define COMMON_SIGNS_H

/* ε, in any of its shapes. */
int epsilon_length(const char *text);
/* Also the signs that have other uses: λ, Λ, and ∈, which is often typed for ε. */
int empty_sign_length(const char *text);

/* The list ends with NULL. */
int length_of_any(const char *text, const char *const *spellings);

#endif
