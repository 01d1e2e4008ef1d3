#include "runtime/parser/interface.h"
