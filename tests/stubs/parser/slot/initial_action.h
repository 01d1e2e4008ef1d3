YY_USE(&yylloc);
