static const char *const yytname[] = {"$end", "error", "$undefined", "'x'", "$accept", "list"};
