/* The runtime as a C++ class, for the linters. */
#include "runtime/scanner/scanner.c"
