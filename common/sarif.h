/* Messages in the Static Analysis Results Interchange Format, version 2.1.0 (OASIS, 2020). */
#ifndef COMMON_SARIF_H
#define COMMON_SARIF_H

#include "common/diagnostics.h"

/* Reads the value of --diagnostics-format, and reports one that is neither "text" nor "sarif". */
bool asks_for_sarif(const char *format, Diagnostics *diagnostics);

/* Writes the log of the messages that were kept to standard error, and frees them. */
void sarif_finish(const char *tool, Diagnostics *diagnostics);

#endif
