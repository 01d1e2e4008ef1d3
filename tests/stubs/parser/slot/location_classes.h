#include "runtime/parser/cxx_location.hh"
