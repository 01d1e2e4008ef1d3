/* A scanner and a parser that are paired include each other's headers. Neither tool reads the
 * other's input, so it is the C compiler that finds whether the two fit. */
#ifndef COMMON_PARTNER_H
#define COMMON_PARTNER_H

#include "common/diagnostics.h"
#include "common/writer.h"

/* Whether it can stand between the quotes of an #include. */
bool is_header_name(const char *name);

/* For a header that only the pairing asks for: refuses to replace a file that no tool wrote.
 * `option` is the way to name another. */
void check_implied_header(const char *path, Span origin, const char *option,
                          Diagnostics *diagnostics);

/* Includes the header, which should define `macro`. If it does not, or is missing, the compiler
 * says "HEADER PROBLEM" at `origin`, and skips all up to partner_end, which could only confuse. */
void partner_include(Writer *writer, const char *header, Span origin, const char *macro,
                     const char *problem);
void partner_end(Writer *writer);

#endif
