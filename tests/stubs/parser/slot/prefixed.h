#include "runtime/parser/prefixed.h"
